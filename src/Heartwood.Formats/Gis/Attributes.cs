using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Gis;

/// <summary>The fields of a layer's features, or of the rows of a raster's lookup table. A field is read when it is first asked for.</summary>
/// <param name="place">The file and its layer.</param>
/// <param name="fields">Their names.</param>
/// <param name="read">Gives every record's value of the field at a place.</param>
internal sealed class Attributes(Place place, IReadOnlyList<string> fields, Func<int, Cell[]> read)
{
    private readonly Dictionary<int, Cell[]> columns = [];

    public Place Place => place;

    public IReadOnlyList<string> Fields => fields;

    /// <summary>The line of each record of a table; null for features, which are counted from 1.</summary>
    public IReadOnlyList<int>? Lines { get; init; }

    /// <exception cref="InputException">There is no such field.</exception>
    public Cell[] this[string field] => IndexOf(field) is >= 0 and int index
        ? columns.TryGetValue(index, out var known) ? known : columns[index] = read(index)
        : throw new InputException(
            place, $"there is no field {Cell.Quote(field)}.", $"{(Text.Nearest(field, fields) is { } near ? $"Did you mean {near}? " : "")}Its fields are {(fields.Count == 0 ? "none" : Text.List(fields.Select(Cell.Quote), most: 20))}.");

    public Place PlaceOf(int record, string field) => Lines is null ? place with { Key = Text.Of($"feature {record + 1}, field {Cell.Quote(field)}") } : place with { Line = Lines[record], Column = field };

    private int IndexOf(string field) => fields.ToList() is var names && names.IndexOf(field) is >= 0 and int exact ? exact : names.FindIndex(name => Text.Key(name) == Text.Key(field));
}
