namespace Samples.Common;

/// <summary>Something that the user can mend in their file or options. The message is all they need.</summary>
public sealed class InputException(string message) : Exception(message);
