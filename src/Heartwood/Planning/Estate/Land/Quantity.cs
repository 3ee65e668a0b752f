using Heartwood.Planning.Budget;

namespace Heartwood.Planning.Estate;

/// <summary>A sum over an estate in a period, of an amount for each hectare that is treated or burns, or that stands at the period's end.</summary>
internal sealed class Quantity : Formula
{
    public Func<Estate, Treatment, int, double>? Treated { get; init; }

    public Func<Estate, AreaClass, int, double>? Standing { get; init; }

    public static Quantity Stock { get; } = new() { Standing = (estate, land, period) => estate.VolumeM3Ha(land, period) };

    /// <summary>A term of an output that counts what some actions treat.</summary>
    /// <param name="where">The land that counts.</param>
    /// <param name="actions">The actions.</param>
    /// <param name="yield">Null for area.</param>
    /// <param name="factor">What that is multiplied by.</param>
    public static Quantity OfActions((Pattern Mask, Formula? Condition) where, EstateAction[] actions, string? yield, Formula factor) => new()
    {
        Treated = (_, treatment, period) => Array.IndexOf(actions, treatment.Action) >= 0 && Counts(where, treatment.Source, period)
            ? (yield is null ? 1 : treatment.Removed(yield, period)) * treatment.Source.Type.Value(factor, treatment.Source.Age, period)
            : 0,
    };

    /// <summary>One that counts standing land: all, or what is operable for some actions.</summary>
    public static Quantity OfInventory((Pattern Mask, Formula? Condition) where, EstateAction[]? operable, string? yield, Formula factor) => new()
    {
        Standing = (estate, land, period) => Counts(where, land, period) && (operable is null || estate.Options(land, Math.Max(1, period)).Any(option => operable.Contains(option.Action)))
            ? (yield is null ? 1 : land.Type.Yield(yield, land.Age, period)) * land.Type.Value(factor, land.Age, period)
            : 0,
    };

    private static bool Counts((Pattern Mask, Formula? Condition) where, AreaClass land, int period) =>
        where.Mask.Matches(land.Type.Codes) && (where.Condition is null || land.Type.Value(where.Condition, land.Age, period) != 0);
}

/// <summary>A quantity in one period, over all land or over some codes of a theme.</summary>
internal sealed record Reading(Quantity Quantity, int Period, int Theme = 0, int[]? Codes = null)
{
    public double Of(Estate estate, Treatment treatment) => Quantity.Treated is { } amount && Covers(treatment.Source) ? amount(estate, treatment, Period) : 0;

    public double Of(Estate estate, AreaClass land) => Quantity.Standing is { } amount && Covers(land) ? amount(estate, land, Period) : 0;

    private bool Covers(AreaClass land) => Codes is null || Array.IndexOf(Codes, land.Type.Codes[Theme]) >= 0;
}
