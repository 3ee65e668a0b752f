using Heartwood.Formats.Tables;
using Heartwood.Planning.Selection;
using Heartwood.Science.Products;
using Heartwood.Science.Yield;

namespace Heartwood.Formats.Carbon;

/// <summary>Reads the species of a forest that is cut selectively, and fits the growth of any that has volumes in place of a curve.</summary>
internal static class SpeciesTable
{
    private static readonly Column Name = new("species", "name"), Trees = new("trees", "number_of_trees") { Bounds = SelectionSpecies.TreeBounds };
    private static readonly Column Most = new("max_volume_m3") { Bounds = Logistic.MostBounds }, Rate = new("growth_rate") { Bounds = Logistic.RateBounds }, Ratio = new("initial_ratio") { Bounds = Logistic.RatioBounds };
    private static readonly Column Density = new("wood_density_t_m3", "wood_density") { Bounds = SelectionSpecies.DensityBounds }, Expansion = new("expansion_factor", "bef") { Bounds = SelectionSpecies.ExpansionBounds };
    private static readonly Column Fraction = new("carbon_fraction") { Bounds = Bounds.Share, Unit = Unit.Fraction, DefaultUnit = Unit.Fraction, Lookalike = new("half of dry wood is carbon", "carbon", "cf") };
    private static readonly Column Felling = new("felling_age") { Bounds = SelectionSpecies.AgeBounds }, Price = new("price_per_m3", "price") { Bounds = SelectionSpecies.PriceBounds, IsMoney = true };
    private static readonly Column Age = new("age") { Bounds = SelectionSpecies.AgeBounds, Lookalike = new("the ages are those that today's rate leads to", "age") };
    private static readonly Column Volume = new("volume_m3", "tree_volume_m3") { Bounds = Logistic.MostBounds with { Least = 0 } };

    /// <param name="reader">Gathers the faults and notices.</param>
    /// <param name="path">The table of species.</param>
    /// <param name="volumesPath">A table of one tree's volume by species and age, or null.</param>
    /// <param name="products">A species may have its own share of each.</param>
    public static List<SelectionSpecies> Read(TableReader reader, string path, string? volumesPath, IReadOnlyList<ProductClass> products)
    {
        Column[] shares = [.. products.Select(kind => new Column($"share_{kind.Name}", $"{kind.Name}_share") { Bounds = Bounds.Share, Unit = Unit.Fraction, DefaultUnit = Unit.Fraction, Lookalike = new("it counts for nothing", "share") })];
        Column[] needed = [Name, Trees, Density, Expansion, Felling, Price];
        var volumes = volumesPath is null ? [] : Volumes(reader, volumesPath);
        var table = reader.OpenTable(path, [.. needed, Most, Rate, Ratio, Fraction, Age, .. shares], "species");
        List<SelectionSpecies> all = [];
        HashSet<string> names = [];
        foreach (var row in table.Rows(needed).Where(row => row.Require(needed)))
        {
            string name = row.Code(Name)!;
            if (!names.Add(Text.Key(name)))
            {
                row.Fault(Name, $"{Cell.Quote(name)} is listed twice.", "Give each species one row. For trees of another age, give it another name.");
            }
            var (growth, fit) = GrowthOf(row, volumes.GetValueOrDefault(Text.Key(name)));
            double[] own = [.. shares.Select(column => row.Number(column) ?? 0)];
            bool hasShares = shares.Any(column => row.Text(column) is not null);
            if (hasShares && row.IsSound && Math.Abs(own.Sum() - 1) > 1e-6)
            {
                row.Fault(shares.First(table.Has), Text.Of($"the products' shares sum to {own.Sum():0.######}."), "Make them sum to 1, or leave them all empty.");
            }
            var (trees, density, expansion, fraction) = (row.Number(Trees), row.Number(Density), row.Number(Expansion), row.Number(Fraction));
            var (felling, price, age) = (row.Whole(Felling), row.Number(Price), row.Whole(Age));
            if (row.IsSound && growth is not null)
            {
                all.Add(new(name, growth)
                {
                    Trees = trees!.Value,
                    WoodDensityTM3 = density!.Value,
                    ExpansionFactor = expansion!.Value,
                    CarbonFraction = fraction ?? 0.5,
                    FellingAge = felling!.Value,
                    PricePerM3 = price!.Value,
                    Age = age,
                    ProductShares = hasShares ? own : null,
                    Fit = fit,
                });
            }
        }
        foreach (var stray in volumes.Where(pair => !names.Contains(pair.Key) && reader.Faults.Count == 0))
        {
            reader.Faults.Add(stray.Value.Place, $"this species is not in {path}.", "Add it there, or correct its name.");
        }
        return all.Count > 0 || reader.Faults.Count > 0 ? all : throw new InputException(table.Place, "there are no species below the headings.", "Add a row for each.");
    }

    private static Dictionary<string, Measured> Volumes(TableReader reader, string path)
    {
        Dictionary<string, Measured> volumes = [];
        foreach (var row in reader.OpenTable(path, [Name, YieldPoints.Age, Volume], "volumes").Rows(Name, YieldPoints.Age, Volume).Where(row => row.Require(Name, YieldPoints.Age, Volume)))
        {
            volumes.TryAdd(Text.Key(row.Code(Name)!), new(row.Place, []));
            volumes[Text.Key(row.Code(Name)!)].Points.Add(new(row.Number(YieldPoints.Age) ?? 0, row.Number(Volume) ?? 0));
        }
        return volumes;
    }

    private static (Logistic? Growth, CurveFit<Logistic>? Fit) GrowthOf(Row row, Measured? measured)
    {
        bool hasCurve = new[] { Most, Rate, Ratio }.Any(column => row.Text(column) is not null);
        if (hasCurve == measured is not null)
        {
            row.Fault(Name, $"{Cell.Quote(row.Code(Name)!)} has {(hasCurve ? "both a curve and volumes" : "no growth")}.", $"Give either {Most.Name}, {Rate.Name} and {Ratio.Name}, or its volumes by age with --volumes FILE.");
            return default;
        }
        try
        {
            return measured is not null && Logistic.Fit(measured.Points) is var fit ? (fit.Curve, (CurveFit<Logistic>?)fit)
                : row.Require(Most, Rate, Ratio) && (row.Number(Most), row.Number(Rate), row.Number(Ratio)) is ({ } most, { } rate, { } ratio) ? (new(most, rate, ratio), null)
                : default;
        }
        catch (InputException error)
        {
            row.Table.Reader.Faults.Add(error, measured!.Place);
            return default;
        }
    }

    private sealed record Measured(Place Place, List<YieldPoint> Points);
}
