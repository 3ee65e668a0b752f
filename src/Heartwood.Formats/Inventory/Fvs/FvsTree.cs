using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory.Fvs;

/// <summary>A tree record of FVS, from a database or a file, with the meaning that FVS gives its codes (subroutine INTREE).</summary>
internal sealed record FvsTree(Place Place, string? Plot, double? Count, int? History, string? Species, double? DbhIn, double? HeightFt, double? Crown)
{
    private const int SiteTreeDamageCode = 28;
    private const int NonStockableValueCode = 8;

    /// <summary>FVS's nominal diameter for a tree below breast height.</summary>
    private const double SeedlingDbhIn = 0.1;

    public int? ValueCode { get; init; }

    /// <summary>Up to three pairs of a damage code and its severity.</summary>
    public IReadOnlyList<(int? Code, int? Severity)> Damage { get; init; } = [];

    public bool IsDead => History is >= 6 and <= 9;

    /// <summary>A site tree that stands outside the plots is recorded only for its height and age.</summary>
    public bool IsOffPlot => Damage.FirstOrDefault(damage => damage.Code == SiteTreeDamageCode).Severity is 3 or 4;

    public bool MarksNonStockablePlot => ValueCode == NonStockableValueCode && !IsDead;

    /// <summary>A value below 10 is a class, ten points wide; any other is a percentage.</summary>
    private double? CrownRatio => Crown is not (> 0 and var crown) ? null : crown < 10 ? ((10 * crown) - 5) / 100 : Math.Min(crown, 99) / 100;

    public void AddTo(Survey survey, StandDraft stand, Func<double, double> treesPerAcre)
    {
        string? reason = IsOffPlot ? "for site trees off the plots"
            : IsDead ? TreeEntry.Dead
            : MarksNonStockablePlot ? "marking a non-stockable plot"
            : !(DbhIn > 0) && !(HeightFt > 0 && HeightFt <= 4.5) ? "with no diameter"
            : DbhIn <= SeedlingDbhIn + 1e-6 && !(HeightFt > 0) ? "below breast height"
            : null;
        if (reason is not null)
        {
            stand.Skip(reason);
        }
        else if (Species is null)
        {
            survey.Reader.Faults.Add(Place, "the tree has no species.", "Fill it in, or remove the record.");
        }
        else if (Crown is { } crown && crown < 10 && !double.IsInteger(crown))
        {
            survey.Reader.Faults.Add(Place, $"a crown ratio of {Cell.Quote(Text.Of($"{crown}"))} means nothing to FVS.", "Give a class from 1 to 9, or a percentage from 10 to 99.");
        }
        else if (survey.SpeciesNamed(Species, () => Place with { Column = "Species" }) is { } species)
        {
            new TreeEntry(Place, species, DbhIn * Units.CmPerInch, HeightFt * Units.MetresPerFoot, CrownRatio)
                .AddTo(stand, treesPerAcre(DbhIn ?? 0) / Units.HectaresPerAcre, survey.Reader.Faults);
        }
    }
}
