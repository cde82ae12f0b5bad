namespace Samples.Common;

/// <summary>Counts something that may happen any number of times, and keeps the first few to show.</summary>
internal sealed class Occurrences
{
    private const int Shown = 5;

    private readonly List<string> _first = [];

    public long Count { get; private set; }

    public void Add(string description)
    {
        if (Count++ < Shown)
        {
            _first.Add(description);
        }
    }

    public override string ToString() =>
        string.Join("; ", _first) + (Count > Shown ? $"; and {Count - Shown:N0} more" : "");
}
