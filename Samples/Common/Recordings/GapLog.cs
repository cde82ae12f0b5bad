namespace Samples.Common;

/// <summary>Notes the stretches of rows in which a sample is missing.</summary>
/// <param name="names">The columns, as the user gives them.</param>
internal sealed class GapLog(IReadOnlyList<string> names)
{
    private readonly Occurrences _gaps = new();
    private readonly SortedSet<int> _columns = [];
    private long _rows;
    private long _missing;
    private long _length;

    public bool IsAllMissing => _missing == _rows;

    public void Add(ReadOnlySpan<double> row)
    {
        bool isMissing = false;
        for (int column = 0; column < row.Length; column++)
        {
            if (double.IsNaN(row[column]))
            {
                isMissing = true;
                _columns.Add(column);
            }
        }

        if (isMissing)
        {
            _missing++;
            _length++;
        }
        else
        {
            EndGap();
        }

        _rows++;
    }

    /// <summary>What is missing, or null. For when all rows have been added.</summary>
    public string? Summary()
    {
        EndGap();
        return _missing == 0 ? null : $"samples are missing in {_missing:N0} of {_rows:N0} rows: {_gaps}.";
    }

    private void EndGap()
    {
        if (_length > 0)
        {
            string rows = _length == 1 ? $"row {_rows}" : $"rows {_rows - _length + 1} to {_rows}";
            _gaps.Add($"{rows} ({string.Join(", ", _columns.Select(column => $"'{names[column]}'"))})");
            _columns.Clear();
            _length = 0;
        }
    }
}
