using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Reports;

/// <summary>What every page that rests on the carbon engine says of it.</summary>
internal static class CarbonWords
{
    public static IReadOnlyList<Fact> Limits { get; } =
    [
        new("Growth", "Stands follow their yield curves whatever the weather, and a thinned stand never catches up. Volume becomes biomass by regional equations (Boudewyn and others 2007)."),
        new("Dead wood and soil", "They are not measured. They come from running each stand's historic disturbance until its soil is steady, so their level is less sure than their change."),
        new("Not counted", "Moss, peat, shrubs, the fuel burnt in logging and milling, products made before year 0, and what wood saves by replacing other materials."),
        new("Agreement", "The engine is tested against libcbm, the Canadian Forest Service's library for CBM-CFS3, and not against the desktop program."),
    ];

    public static IEnumerable<Fact> Assumptions(CarbonModel model, IReadOnlyList<SpatialUnit> units)
    {
        string?[] changes =
        [
            model.Rates.Count > 0 ? Text.List(model.Rates.Select(rate => Text.Of($"{rate.Name} = {rate.Value:G6}{(rate.SpatialUnit is { } unit ? Text.Of($" in unit {unit}") : "")}")), most: 3) : null,
            model.Matrices.Count > 0 ? $"its own matrix for {Text.List(model.Matrices.Select(cell => Text.Printable(cell.Disturbance)).Distinct(), most: 3)}" : null,
            model.WarmingC != 0 ? Text.Of($"{model.WarmingC:+0.##;-0.##} °C after spin-up") : null,
        ];
        yield return new("Where", string.Join("; ", units.Take(4).Select(unit => $"{unit.AdminBoundary}, {unit.EcoBoundary}")) + (units.Count > 4 ? Text.Of($"; and {units.Count - 4} more") : ""));
        yield return new("Parameters", $"those of CBM-CFS3, from {Text.Printable(model.Parameters.Source).Replace("parameters", "set", StringComparison.Ordinal)}");
        if (changes.Any(change => change is not null))
        {
            yield return new("Changed by this study", string.Join("; ", changes.OfType<string>()));
        }
    }

    public static Fact Products(ProductModel model) => new(
        "Wood products",
        $"{UnitFormat.GivenPercent(model.MillLoss)} is lost at the mill; the rest is {Classes(model)}{(model is { LandfillShare: > 0, MethaneRecovery: > 0 } ? $", where {UnitFormat.GivenPercent(model.MethaneRecovery)} of the methane is caught" : "")}",
        model.Classes.SequenceEqual(ProductModel.UsualClasses) ? "These shares are made up. Give your own with the products setting." : "");

    public static string Classes(ProductModel model) =>
        Text.List(model.Classes.Select(kind => Text.Of($"{UnitFormat.GivenPercent(kind.Share)} {Text.Printable(kind.Name)} (half-life {kind.HalfLifeYears:0.#} years)")), most: 5)
        + (model.LandfillShare > 0 ? $", of which {UnitFormat.GivenPercent(model.LandfillShare)} ends in landfills" : "");
}
