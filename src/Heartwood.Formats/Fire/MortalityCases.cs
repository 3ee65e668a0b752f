using Heartwood.Formats.Cases;
using Heartwood.Formats.Inventory;
using Heartwood.Formats.Tables;
using Heartwood.Planning;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Fire;

/// <summary>The cases of <c>fire mortality</c>. The scorch height is given, or comes from a surface fire.</summary>
internal sealed class MortalityCases(FuelCatalogue fuels) : SingleCaseModel<MortalityCases.Tree, (double ScorchHeightM, TreeMortality Tree)>
{
    private static readonly CaseInput Name = CaseInput.Word(new("species", "spp"), "The tree's species: a name, a PLANTS symbol, or an FIA or FVS code.");
    private static readonly CaseInput Code = CaseInput.Label("species_code");
    private static readonly CaseInput Dbh = CaseInput.Number("cm", new("dbh") { Bounds = TreeMortality.DbhBounds, Unit = Unit.Centimetre }, "Its diameter at breast height.");
    private static readonly CaseInput Height = CaseInput.Number("m", new("height", "tree_height") { Bounds = TreeMortality.HeightBounds, Unit = Unit.Metre }, "Its height.");
    private static readonly CaseInput Scorch = CaseInput.Number(
        "m", new("scorch_height") { Bounds = TreeMortality.ScorchBounds, Unit = Unit.Metre }, "The height to which foliage is killed. If not given, it comes from the surface fire that the next inputs describe.");

    private static readonly CaseInput[] FireInputs = [.. SurfaceInputs.All.Where(input => input != SurfaceInputs.CrownRatio), SurfaceInputs.Temperature];

    private readonly HashSet<Species> withoutBark = [];

    public static CaseInput[] Inputs { get; } = [SurfaceInputs.Id, Name, Code, Dbh, Height, Scorch, .. SurfaceInputs.All, SurfaceInputs.Temperature];

    public override IEnumerable<Notice> NoticesFor(CaseSource source, CaseDigest digest) => withoutBark.Count == 0 ? []
        : [new(NoticeKind.Assumed, $"There is no bark figure for {Text.List(withoutBark.Select(species => species.Name), most: 5)}, so one for any other species was used.")];

    protected override Output[] Outputs =>
    [
        new(Scorch.Key, r => r.ScorchHeightM),
        new("bark_thickness_cm", r => r.Tree.BarkThicknessCm),
        new("crown_length_scorched_m", r => r.Tree.CrownLengthScorchedM),
        new("crown_volume_scorched_pct", r => r.Tree.CrownVolumeScorchedPct),
        new("probability_ryan_reinhardt", r => r.Tree.RyanReinhardtProbability),
        new("probability_species", r => r.Tree.SpeciesProbability),
        new("mortality_pct", r => 100 * r.Tree.BehavePlus5Probability),
    ];

    protected override Tree Read(Case given)
    {
        var species = given.Word(given.Has(Code) ? Code : Name, Find) ?? Species.DouglasFir;
        if (given.IsSound && given.Given(Name).Word is { } name && Species.Find(name) is { } named && named != species)
        {
            given.Refuse(Name, $"{Cell.Quote(name)} is not the species of the code beside it, which is {species}.", "Correct one of them.");
        }
        if (!TreeMortality.HasOwnBark(species))
        {
            withoutBark.Add(species);
        }
        var tree = new Tree(species, given.Number(Dbh), given.Number(Height), given.Number(SurfaceInputs.CrownRatio), given.Given(Scorch).Number, default);
        if (given.IsSound && !TreeRecord.CrownRatioBounds.Contains(tree.CrownRatio))
        {
            given.Refuse(SurfaceInputs.CrownRatio, "the tree has no crown.", $"Give a value {TreeRecord.CrownRatioBounds}.");
        }
        if (given.IsSound && LikelySlips.IsMisshapen(tree.DbhCm, tree.HeightM))
        {
            given.Warn("A tree is very tall or very short for its diameter. Check that dbh_cm is in centimetres and height_m in metres.");
        }
        if (given.Has(Scorch))
        {
            given.Override(Scorch, FireInputs);
        }
        return tree.ScorchHeightM is not null ? tree
            : given.Has(SurfaceInputs.Fuel) ? tree with { Fire = SurfaceInputs.Read(given, fuels, scorches: true) }
            : tree with { ScorchHeightM = given.Number(Scorch, "give a fuel_model and its weather") };
    }

    protected override (double, TreeMortality) Run(Tree one)
    {
        double scorch = one.ScorchHeightM ?? SurfaceFire.Of(one.Fire).ScorchHeightM;
        return (scorch, TreeMortality.Of(one.Species, one.DbhCm, one.HeightM, one.CrownRatio, Math.Min(scorch, TreeMortality.ScorchBounds.Most)));
    }

    private static Species Find(string word) => Species.Find(word) ?? throw new InputException(
        new Place(null),
        $"{Cell.Quote(word)} is not one of the species that Heartwood has, which are those of the Pacific Northwest.",
        Text.Nearest(word, Species.All.Select(species => species.Name)) is { } near ? $"Did you mean {near}?" : "Give one of those by name, PLANTS symbol or FIA code, such as Douglas-fir, PSME or 202.");

    internal sealed record Tree(Species Species, double DbhCm, double HeightM, double CrownRatio, double? ScorchHeightM, SurfaceCase Fire);
}
