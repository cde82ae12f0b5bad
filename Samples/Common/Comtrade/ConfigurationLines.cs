using System.Globalization;

namespace Samples.Common;

/// <summary>The lines of a configuration in turn. Only its place says what a line means.</summary>
internal sealed class ConfigurationLines(string path, string[] lines)
{
    // A .cff starts with a section's title, and the next title ends the configuration.
    private int _next = lines.TakeWhile(ComtradeFiles.StartsSection).Count();

    /// <summary>The next line, or null at the end.</summary>
    public string? Peek => _next < lines.Length && !ComtradeFiles.StartsSection(lines[_next]) ? lines[_next] : null;

    public ConfigurationLine Next(string meaning)
    {
        string line = Peek ?? throw new InputException($"{path} ends before {meaning}.");
        return new ConfigurationLine($"{path}, line {++_next}, should give {meaning}", line.Split(','));
    }
}

internal sealed class ConfigurationLine(string place, string[] fields)
{
    /// <summary>A field without its padding. Past the line's end it is empty.</summary>
    public string this[int field] => field < fields.Length ? fields[field].Trim(' ', '\t', '\0', '\u001A') : "";

    public double Number(int field) =>
        double.TryParse(this[field], NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : throw Problem($"'{this[field]}' in field {field + 1} is no number");

    public double NumberOr(int field, double ifEmpty) => this[field] is "" ? ifEmpty : Number(field);

    /// <summary>A count, such as 4, 4A or 4D.</summary>
    public int Count(int field) =>
        ushort.TryParse(this[field].TrimEnd('A', 'a', 'D', 'd'), CultureInfo.InvariantCulture, out ushort count)
            ? count
            : throw Problem($"'{this[field]}' in field {field + 1} is no count");

    /// <summary>This line, unless it has too many fields. A decimal comma would shift those after it.</summary>
    public ConfigurationLine WithAtMost(int count) =>
        Enumerable.Range(count, fields.Length).All(field => this[field] is "")
            ? this
            : throw Problem(
                $"it has {fields.Length} fields, not {count}. Look for a decimal comma, or a comma in a name"
            );

    public InputException Problem(string cause) => new($"{place}, but {cause}.");
}
