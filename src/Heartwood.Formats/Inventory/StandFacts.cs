using Heartwood.Formats.Tables;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>What one source says of a whole stand. The same columns serve in a tree table, a summary and a stands table.</summary>
internal sealed record StandFacts
{
    public static readonly Column Id = new("stand", "stand id", "stand name", "stand no", "stand number")
    {
        Lookalike = new("all rows were taken to be one stand", "stand", "tract", "block", "compartment", "polygon") { Headings = ["unit", "unitid", "unitno"] },
    };


    public static readonly Column SiteIndex = new("site index", "si", "si50", "site index 50")
    {
        Unit = Unit.Metre,
        Bounds = Stand.SiteIndexBounds,
        Lookalike = new("it gave no site index", "si100"),
    };


    public static readonly Column Age = new("age", "stand age") { Unit = Unit.Year, DefaultUnit = Unit.Year, Bounds = Stand.AgeBounds };

    public static readonly Column Area = new("area", "stand area")
    {
        Unit = Unit.Hectare,
        Bounds = Stand.AreaBounds,
        NamesImplyingUnit = [("hectares", Unit.Hectare), ("acres", Unit.Acre), ("stand acres", Unit.Acre)],
        Lookalike = new("it gave no stand an area", "acres", "hectares"),
    };

    private static readonly Column VariantName = new("variant");

    private static readonly Column Slope = new("slope") { Unit = Unit.Percent, Bounds = Stand.SlopeBounds, Lookalike = new("it gave no stand a slope", "slope") };
    private static readonly Column BaseAge = new("base age", "site base age", "si base", "si base age", "sibase") { Bounds = new(10, 200) };
    private static readonly Column SiteSpecies = new("site species", "site index species", "si species", "sisp");

    private static readonly Column FireInterval = new("fire interval", "fire return interval", "mean fire interval", "mean fire return interval", "mfri", "fri")
    {
        Unit = Unit.Year,
        DefaultUnit = Unit.Year,
        Bounds = Stand.FireIntervalBounds,
    };

    /// <summary>All but <see cref="Id"/>.</summary>
    public static Column[] Columns { get; } = [SiteIndex, BaseAge, SiteSpecies, VariantName, Age, Area, Slope, FireInterval];

    public double? SiteIndexM { get; init; }

    /// <summary>The age that the site index is for, if stated.</summary>
    public int? SiteBaseAge { get; init; }

    /// <summary>The species that the site index is for, if stated.</summary>
    public string? SiteSpeciesCode { get; init; }

    public Variant? Variant { get; init; }

    public double? AgeYears { get; init; }

    public double? AreaHa { get; init; }

    public double? SlopePct { get; init; }

    public double? FireIntervalYears { get; init; }

    /// <summary>Set where a site index was given but faulted, so that it is not reported again as missing.</summary>
    public bool HasBadSiteIndex { get; init; }

    /// <summary>The row's stand, or null after a fault.</summary>
    public static string? IdIn(Row row)
    {
        string? id = row.Require(Id) ? row.Text(Id) : null;
        if (id is not null && (Words.IsTotal(id) || id.ToUpperInvariant() is "MEAN" or "AVERAGE"))
        {
            row.Fault(Id, Words.SumsUp(id), "Remove the row, or rename the stand.");
            return null;
        }

        return id;
    }

    public static StandFacts In(Row row)
    {
        double? siteIndexM = row.Number(SiteIndex);
        return new StandFacts
        {
            SiteIndexM = siteIndexM,
            HasBadSiteIndex = siteIndexM is null && row.Text(SiteIndex) is not null,
            SiteBaseAge = row.Whole(BaseAge),
            SiteSpeciesCode = row.Code(SiteSpecies),
            Variant = VariantIn(row),
            AgeYears = row.Number(Age),
            AreaHa = row.Number(Area),
            SlopePct = row.Number(Slope),
            FireIntervalYears = row.Text(FireInterval)?.ToUpperInvariant() is "NONE" ? double.PositiveInfinity : row.Number(FireInterval),
        };
    }

    /// <summary>These facts, with their gaps filled from <paramref name="weaker"/>.</summary>
    public StandFacts Over(StandFacts weaker) => new()
    {
        SiteIndexM = SiteIndexM ?? weaker.SiteIndexM,
        HasBadSiteIndex = HasBadSiteIndex || weaker.HasBadSiteIndex,
        SiteBaseAge = (SiteIndexM is null ? weaker : this).SiteBaseAge,
        SiteSpeciesCode = (SiteIndexM is null ? weaker : this).SiteSpeciesCode,
        Variant = Variant ?? weaker.Variant,
        AgeYears = AgeYears ?? weaker.AgeYears,
        AreaHa = AreaHa ?? weaker.AreaHa,
        SlopePct = SlopePct ?? weaker.SlopePct,
        FireIntervalYears = FireIntervalYears ?? weaker.FireIntervalYears,
    };

    /// <summary>Adds what another row says of the same stand, and faults what it contradicts.</summary>
    public StandFacts With(StandFacts more, Row row)
    {
        Agree(row, SiteIndex, SiteIndexM, more.SiteIndexM);
        Agree(row, BaseAge, SiteBaseAge, more.SiteBaseAge);
        Agree(row, VariantName, Variant, more.Variant);
        Agree(row, Age, AgeYears, more.AgeYears);
        Agree(row, Area, AreaHa, more.AreaHa);
        Agree(row, Slope, SlopePct, more.SlopePct);
        Agree(row, FireInterval, FireIntervalYears, more.FireIntervalYears);
        return Over(more);
    }

    public static void Agree<T>(Row row, Column column, T? earlier, T? now)
        where T : struct
    {
        if (earlier is not null && now is not null && !earlier.Equals(now))
        {
            row.Fault(
                column,
                $"{Cell.Quote(row.Text(column)!)} differs from the {column.Name} in an earlier row of the same stand.",
                "Give each stand one value, or rename the column if it does not describe the stand.");
        }
    }

    private static Variant? VariantIn(Row row)
    {
        string? name = row.Text(VariantName);
        var variant = name is null ? null : VariantCodes.Named(name);
        if (name is not null && variant is null)
        {
            row.Fault(VariantName, $"{Cell.Quote(name)} is not a variant.", "Give SWO (southwest Oregon) or NWO (northwest Oregon).");
        }

        return variant;
    }
}
