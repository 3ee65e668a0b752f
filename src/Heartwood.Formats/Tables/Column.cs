namespace Heartwood.Formats.Tables;

/// <summary>A column that a reader knows: what it may be called and what it may hold. Each is declared once.</summary>
/// <param name="names">Its names, whatever their case, spaces and punctuation. Messages use the first.</param>
internal sealed class Column(params string[] names)
{
    public string Name => names[0];

    /// <summary>The values allowed, in <see cref="Unit"/>. A column with bounds holds numbers; one without holds text.</summary>
    public Bounds? Bounds { get; init; }

    /// <summary>The unit that values are converted to, from any other of its quantity. Null for a pure number.</summary>
    public Unit? Unit { get; init; }

    /// <summary>The unit of a heading that names none, where a format or a convention fixes it.</summary>
    public Unit? DefaultUnit { get; init; }

    /// <summary>Whether a cell may start with a dollar sign.</summary>
    public bool IsMoney { get => field || Unit?.Sibling("$") is not null; init; }

    /// <summary>Further names that say their own unit, such as "acres".</summary>
    public (string Name, Unit Unit)[] NamesImplyingUnit { get; init; } = [];

    /// <summary>Further names that mean this column only when a unit follows.</summary>
    public string[] NamesNeedingUnit { get; init; } = [];

    /// <summary>A heading that would do, for messages.</summary>
    public string Example { get => field ?? (Unit is null || DefaultUnit is not null ? Name : $"{Name} ({Unit.Name})"); init; }

    /// <summary>The fix for a table that must have the column and does not, where adding it is not the only way.</summary>
    public string? FixIfAbsent { get; init; }

    public Lookalike? Lookalike { get; init; }

    public (string Key, Unit? Implied, bool NeedsUnit)[] Keys => field ??=
    [
        .. names.Select(name => (Heading.Key(name), (Unit?)null, false)),
        .. NamesImplyingUnit.Select(pair => (Heading.Key(pair.Name), (Unit?)pair.Unit, false)),
        .. NamesNeedingUnit.Select(name => (Heading.Key(name), (Unit?)null, true)),
    ];
}
