using Heartwood.Formats.Tables;
using Heartwood.Science.Fire;

namespace Heartwood.Formats.Fire;

/// <summary>The standard fuel models, and any from a user's table, by code or number.</summary>
internal sealed class FuelCatalogue
{
    private static readonly Column Code = new("fuel_model", "code", "fuel_model_code"), BasedOn = new("based_on"), Name = new("name", "description"), Dynamic = new("dynamic");
    private static readonly Column Number = new("number", "fuel_model_number") { Bounds = new(0, 1_000_000) };

    /// <summary>What a model is made of. One with no base needs each figure that has any effect on it.</summary>
    private static readonly (Column Column, Func<FuelModel, bool> IsNeeded, Func<FuelModel, double, FuelModel> Set)[] Figures =
    [
        (Load("1h"), _ => true, (fuel, v) => fuel with { OneHourKgM2 = v }),
        (Load("10h"), _ => true, (fuel, v) => fuel with { TenHourKgM2 = v }),
        (Load("100h"), _ => true, (fuel, v) => fuel with { HundredHourKgM2 = v }),
        (Load("herb"), _ => true, (fuel, v) => fuel with { HerbKgM2 = v }),
        (Load("woody"), _ => true, (fuel, v) => fuel with { WoodyKgM2 = v }),
        (Sav("1h"), fuel => fuel.OneHourKgM2 > 0, (fuel, v) => fuel with { OneHourSavM2M3 = v }),
        (Sav("herb"), fuel => fuel.HerbKgM2 > 0, (fuel, v) => fuel with { HerbSavM2M3 = v }),
        (Sav("woody"), fuel => fuel.WoodyKgM2 > 0, (fuel, v) => fuel with { WoodySavM2M3 = v }),
        (new("depth", "fuel_bed_depth") { Bounds = FuelModel.DepthBounds, Unit = Unit.Metre, Lookalike = Unread("depth") }, _ => true, (fuel, v) => fuel with { DepthM = v }),
        (new("dead_extinction_moisture", "moisture_of_extinction", "dead_fuel_moisture_of_extinction")
        {
            Bounds = FuelModel.ExtinctionBounds, Unit = Unit.Percent, DefaultUnit = Unit.Percent, Lookalike = Unread("extinction", "mx"),
        }, _ => true, (fuel, v) => fuel with { DeadExtinctionMoisturePct = v }),
        (Heat("dead"), _ => false, (fuel, v) => fuel with { DeadHeatKjKg = v }),
        (Heat("live"), _ => false, (fuel, v) => fuel with { LiveHeatKjKg = v }),
    ];

    private readonly Dictionary<string, FuelModel> custom = [];

    /// <summary>Words as they were written, since a table has the same few over and over.</summary>
    private readonly Dictionary<string, FuelModel> found = [];

    /// <param name="reader">Gathers the faults and notices.</param>
    /// <param name="path">A table of custom models, or null.</param>
    public FuelCatalogue(TableReader reader, string? path)
    {
        var table = path is null ? null : reader.OpenTable(path, [Code, BasedOn, Name, Dynamic, Number, .. Figures.Select(figure => figure.Column)], "fuel_models");
        List<string> replaced = [];
        foreach (var row in table?.Rows(Code) ?? [])
        {
            if (row.Require(Code) && Read(row) is var fuel && row.IsSound)
            {
                string[] keys = [.. new[] { fuel.Code, row.Code(Number) }.OfType<string>().Select(Text.Key).Distinct()];
                if (keys.Any(key => !custom.TryAdd(key, fuel)))
                {
                    row.Fault(Code, $"an earlier row has the code or the number of {Cell.Quote(fuel.Code)}.", "Give each model its own.");
                }
                replaced.AddRange(FuelModel.Standard.Where(model => keys.Contains(Text.Key(model.Code)) || keys.Contains(Text.Of($"{model.Number}"))).Select(model => model.Code));
            }
        }
        if (replaced.Count > 0)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"Custom models in {path} have the code or number of a standard model, and are used in its place: {Text.List(replaced, most: 5)}."));
        }
    }

    /// <exception cref="InputException">There is no such model.</exception>
    public FuelModel Find(string code)
    {
        try
        {
            return found.TryGetValue(code, out var fuel) ? fuel : found[code] = custom.GetValueOrDefault(Text.Key(code)) ?? FuelModel.Named(code);
        }
        catch (InputException error)
        {
            string own = custom.Count == 0 ? "For a model of your own, add --fuel-models FILE." : $"The custom models are {Text.List(custom.Values.Distinct().Select(fuel => fuel.Code), most: 10)}.";
            throw new InputException(error.Faults[0].Place, $"{Cell.Quote(code)} is not a known fuel model.", $"{error.Faults[0].Fix} {own}");
        }
    }

    private static FuelModel Read(Row row)
    {
        // A model with no base starts from bare ground, which has the usual heat content of 8,000 Btu/lb.
        var fuel = row.Word(BasedOn, FuelModel.Named) ?? FuelModel.Named("NB9");
        bool hasBase = row.Text(BasedOn) is not null;
        foreach (var (column, isNeeded, set) in Figures)
        {
            if (!hasBase && isNeeded(fuel))
            {
                row.Require(column);
            }

            // Other programs write a fineness of 0 for a fuel that is absent.
            fuel = (!isNeeded(fuel) && row.Code(column) == "0" ? null : row.Number(column)) is { } value ? set(fuel, value) : fuel;
        }
        if (!hasBase && fuel.HerbKgM2 > 0)
        {
            row.Require(Dynamic);
        }
        double densityKgM3 = (fuel.OneHourKgM2 + fuel.TenHourKgM2 + fuel.HundredHourKgM2 + fuel.HerbKgM2 + fuel.WoodyKgM2) / fuel.DepthM;
        if (row.IsSound && densityKgM3 > FuelParticle<Numerics.Scalar>.DensityLbFt3 * FireUnits.KgM3PerLbFt3)
        {
            row.Fault(Code, Text.Of($"the loads and the depth give {densityKgM3:0} kg/m³, which is denser than solid wood."), "Check their units.");
        }
        return fuel with
        {
            Code = row.Code(Code)!,
            Number = row.Whole(Number) ?? 0,
            Name = row.Text(Name) ?? "Custom",
            IsDynamic = row.Word(Dynamic, word => (bool?)Words.Truth(word)) ?? fuel.IsDynamic,
        };
    }

    private static Lookalike Unread(params string[] words) => new("that figure is the base model's", words);

    /// <summary>As BehavePlus heads it.</summary>
    private static string InFull(string kind) => kind switch { "herb" => "live_herbaceous", "woody" => "live_woody", _ => kind };

    private static Column Load(string kind) => new($"load_{kind}", $"{InFull(kind)}_fuel_load") { Bounds = FuelModel.LoadBounds, Unit = Unit.KgPerSquareMetre, Lookalike = Unread("load") };

    private static Column Sav(string kind) => new($"sav_{kind}", $"{InFull(kind)}_sa_v") { Bounds = FuelModel.SavBounds, Unit = Unit.SquareMetrePerCubicMetre, Lookalike = Unread("sav", "sa") };

    private static Column Heat(string kind) => new($"heat_{kind}", $"{kind}_fuel_heat_content") { Lookalike = Unread("heat"), Bounds = FuelModel.HeatBounds, Unit = Unit.KjPerKg };
}
