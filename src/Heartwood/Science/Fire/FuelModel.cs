namespace Heartwood.Science.Fire;

/// <summary>A bed of surface fuel, as Rothermel's (1972) spread model describes it. Make a custom one from a standard one with <c>with</c>.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record FuelModel
{
    internal static readonly Bounds DepthBounds = new(0.01, 4, "m");

    internal static readonly Bounds LoadBounds = new(0, 50, "kg/m²");
    internal static readonly Bounds SavBounds = new(300, 20_000, "m²/m³");
    internal static readonly Bounds HeatBounds = new(10_000, 30_000, "kJ/kg");
    internal static readonly Bounds ExtinctionBounds = new(5, 100, "%");

    private FuelModel(CoefficientRow row)
    {
        const double PoundsPerTon = 2000;
        double load = FireUnits.KgM2PerLbFt2 * (row.Text("load_unit") == "ton/ac" ? PoundsPerTon / Units.SquareFeetPerAcre : 1);
        double Sav(string column) => (double.IsNaN(row[column]) ? row["sav_1h_per_ft"] : row[column]) / Units.MetresPerFoot;
        (Code, Number, Name, IsDynamic) = (row.Text("code"), (int)row["number"], row.Text("name"), row["dynamic"] == 1);
        (OneHourKgM2, TenHourKgM2, HundredHourKgM2) = (load * row["load_1h"], load * row["load_10h"], load * row["load_100h"]);
        (HerbKgM2, WoodyKgM2) = (load * row["load_herb"], load * row["load_woody"]);
        (OneHourSavM2M3, HerbSavM2M3, WoodySavM2M3) = (Sav("sav_1h_per_ft"), Sav("sav_herb_per_ft"), Sav("sav_woody_per_ft"));
        (DepthM, DeadExtinctionMoisturePct) = (row["depth_ft"] * Units.MetresPerFoot, row["extinction_pct"]);
        DeadHeatKjKg = LiveHeatKjKg = row["heat_btu_lb"] * FireUnits.KjKgPerBtuLb;
    }

    /// <summary>The 13 original models, the 40 of Scott and Burgan (2005) and the 5 that do not burn.</summary>
    public static IReadOnlyList<FuelModel> Standard { get; } = Array.ConvertAll(CoefficientRow.Load("standard_fuel_models"), row => new FuelModel(row));

    /// <summary>The short name, such as FM10 or TU5.</summary>
    public string Code { get; init; }

    /// <summary>The number used in fuel maps.</summary>
    public int Number { get; init; }

    /// <summary>What the fuel is.</summary>
    public string Name { get; init; }

    /// <summary>Whether herbs turn into dead fuel as they dry.</summary>
    public bool IsDynamic { get; init; }

    /// <summary>Dead fuel thinner than 6 mm.</summary>
    public double OneHourKgM2 { get; init => field = LoadBounds.Check(value); }

    /// <summary>Dead fuel of 6 to 25 mm.</summary>
    public double TenHourKgM2 { get; init => field = LoadBounds.Check(value); }

    /// <summary>Dead fuel of 25 to 76 mm.</summary>
    public double HundredHourKgM2 { get; init => field = LoadBounds.Check(value); }

    /// <summary>Live grasses and herbs.</summary>
    public double HerbKgM2 { get; init => field = LoadBounds.Check(value); }

    /// <summary>Live leaves and twigs of shrubs.</summary>
    public double WoodyKgM2 { get; init => field = LoadBounds.Check(value); }

    /// <summary>Surface area over volume of the one-hour fuel.</summary>
    public double OneHourSavM2M3 { get; init => field = SavBounds.Check(value); }

    /// <summary>Surface area over volume of the herbs.</summary>
    public double HerbSavM2M3 { get; init => field = SavBounds.Check(value); }

    /// <summary>Surface area over volume of the live woody fuel.</summary>
    public double WoodySavM2M3 { get; init => field = SavBounds.Check(value); }

    /// <summary>The depth of the bed.</summary>
    public double DepthM { get; init => field = DepthBounds.Check(value); }

    /// <summary>The dead fuel moisture at which fire stops spreading.</summary>
    public double DeadExtinctionMoisturePct { get; init => field = ExtinctionBounds.Check(value); }

    /// <summary>The heat content of dead fuel.</summary>
    public double DeadHeatKjKg { get; init => field = HeatBounds.Check(value); }

    /// <summary>The heat content of live fuel.</summary>
    public double LiveHeatKjKg { get; init => field = HeatBounds.Check(value); }

    /// <summary>The standard model with a code (TU5, in any case) or a number (165).</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static FuelModel Named(string code) =>
        Standard.FirstOrDefault(model => Text.Key(code) == Text.Key(model.Code) || code.Trim() == Text.Of($"{model.Number}"))
        ?? throw new InputException(
            new Place(nameof(FuelModel)),
            $"\"{code}\" is not a standard fuel model.",
            "Give one of FM1-FM13, GR1-GR9, GS1-GS4, SH1-SH9, TU1-TU5, TL1-TL9, SB1-SB4, NB1-NB3, NB8 or NB9.");

    /// <summary>The code.</summary>
    public override string ToString() => Code;
}
