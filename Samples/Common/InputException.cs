namespace Samples.Common;

/// <summary>Something about the user's file or options that they can mend. Its message is all they need to see.</summary>
public sealed class InputException(string message) : Exception(message);
