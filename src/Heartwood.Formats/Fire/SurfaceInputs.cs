using Heartwood.Formats.Cases;
using Heartwood.Formats.Tables;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Fire;

/// <summary>The inputs of a surface fire, which crown fire, mortality and containment can all start from.</summary>
internal static class SurfaceInputs
{
    /// <summary>A wind at 10 m is this much stronger than one at 6 m.</summary>
    private const double TenMetreFactor = 1.15;

    public static CaseInput Id { get; } = CaseInput.Label("case");

    public static CaseInput Fuel { get; } = CaseInput.Word(new("fuel_model", "fuel", "fbfm"), "A standard fuel model's code or number, or a custom one's.");

    public static CaseInput OneHour { get; } = Moisture("1h", FireWeather.DeadBounds, "dead fuel thinner than 6 mm");

    public static CaseInput TenHour { get; } = Moisture("10h", FireWeather.DeadBounds, "dead fuel of 6 to 25 mm");

    public static CaseInput HundredHour { get; } = Moisture("100h", FireWeather.DeadBounds, "dead fuel of 25 to 76 mm");

    public static CaseInput Herb { get; } = Moisture("herb", FireWeather.LiveBounds, "live grass and herbs");

    public static CaseInput Woody { get; } = Moisture("woody", FireWeather.LiveBounds, "live shrubs");

    public static CaseInput Wind { get; } = Speed(["wind_6m", "wind_20ft", "20ft_wind_speed"], "The open wind 6 m (20 ft) above the vegetation.");

    public static CaseInput TenMetreWind { get; } = Speed(["wind_10m", "10m_wind_speed"], "Or the open wind at 10 m, which is divided by 1.15.");

    public static CaseInput MidflameWind { get; } = Speed(["wind_midflame", "midflame_wind", "midflame_wind_speed"], "Or the wind at the flames, which needs no adjustment.");

    public static CaseInput Heading { get; } = CaseInput.Number(
        "deg",
        new("wind_heading") { Bounds = Bounds.Bearing, Unit = Unit.Degree, DefaultUnit = Unit.Degree, Lookalike = new("the wind blows upslope", "direction", "dir", "from", "bearing") },
        "Where the wind blows toward, clockwise from upslope.",
        0);

    public static CaseInput Slope { get; } = CaseInput.Number(
        "pct",
        new("slope") { Bounds = Stand.SlopeBounds, Unit = Unit.Percent, NamesImplyingUnit = [("gs", Unit.Percent)], Lookalike = new("the ground is flat", "slope", "gradient", "steepness", "pente") },
        "The slope of the ground.",
        0);

    public static CaseInput Shelter { get; } = CaseInput.Number(
        "",
        new("wind_adjustment_factor", "wind_adjustment", "waf") { Bounds = WindAdjustment.FactorBounds, Lookalike = new("the factor is worked out", "adj", "reduction") },
        "The share of the open wind that reaches the flames. If not given, it comes from the canopy or the fuel's depth.");

    public static CaseInput Cover { get; } = CaseInput.Number(
        "pct",
        new("canopy_cover") { Bounds = Bounds.Percent, Unit = Unit.Percent, DefaultUnit = Unit.Percent, Lookalike = new("there is no canopy to shelter the fire", "cover", "closure") },
        "The share of the ground under crowns.",
        0);

    public static CaseInput CanopyHeight { get; } = CaseInput.Number("m", new("canopy_height") { Bounds = Canopy.HeightBounds, Unit = Unit.Metre }, "The height of the canopy's top.");

    public static CaseInput CrownRatio { get; } = CaseInput.Number("", new("crown_ratio") { Bounds = Bounds.Share, Unit = Unit.Fraction, DefaultUnit = Unit.Fraction }, "Crown length over tree height.");

    public static CaseInput Temperature { get; } = CaseInput.Number(
        "c",
        new("air_temperature", "temperature", "temp") { Bounds = FireWeather.TemperatureBounds, Unit = Unit.Celsius, Lookalike = new("a usual temperature is taken", "temp", "temperature") },
        "Air temperature, for scorch height.",
        25);

    public static CaseInput WindLimit { get; } = CaseInput.Word(
        new("apply_wind_limit", "wind_limit"), "Whether wind beyond Rothermel's limit adds nothing to spread, as in BehavePlus 5: true or false.", "false");

    /// <summary>All but the temperature, which only scorch needs.</summary>
    public static CaseInput[] All { get; } = [Fuel, OneHour, TenHour, HundredHour, Herb, Woody, Wind, TenMetreWind, MidflameWind, Heading, Slope, Shelter, Cover, CanopyHeight, CrownRatio, WindLimit];

    public static CaseInput Moisture(string kind, Bounds bounds, string what, double? standard = null) => CaseInput.Number(
        "pct",
        new($"moisture_{kind}", $"{kind}_moisture", $"live_{kind}_moisture") { Bounds = bounds, Unit = Unit.Percent, DefaultUnit = Unit.Percent, Lookalike = standard is null ? null : new("a usual moisture is taken", kind, "fmc") },
        $"The moisture of {what}.",
        standard);

    /// <summary>A case's surface fire. A moisture is needed only where the fuel model has that kind of fuel.</summary>
    /// <param name="given">The case.</param>
    /// <param name="fuels">The models that it may name.</param>
    /// <param name="scorches">Whether the temperature matters.</param>
    /// <param name="canopy">For crown fire: the canopy, which makes every moisture but that of herbs matter.</param>
    public static SurfaceCase Read(Case given, FuelCatalogue fuels, bool scorches, Canopy? canopy = null)
    {
        // Bare ground needs nothing, so an unknown model sets off no other faults.
        var fuel = given.Word(Fuel, fuels.Find) ?? FuelModel.Named("NB9");
        double Moisture(CaseInput input, bool matters) => matters ? given.Number(input) : input.Column.Bounds!.Value.Most;
        bool crowns = canopy is not null;
        var weather = new FireWeather
        {
            OneHourMoisturePct = given.Number(OneHour),
            TenHourMoisturePct = Moisture(TenHour, crowns || fuel.TenHourKgM2 > 0),
            HundredHourMoisturePct = Moisture(HundredHour, crowns || fuel.HundredHourKgM2 > 0),
            HerbMoisturePct = Moisture(Herb, fuel.HerbKgM2 > 0),
            WoodyMoisturePct = Moisture(Woody, crowns || fuel.WoodyKgM2 > 0),
            Wind6mKmH = WindKmH(given, crowns),
            WindHeadingDeg = given.Number(Heading),
            AirTemperatureC = scorches ? given.Number(Temperature) : Temperature.Default.Number!.Value,
            AppliesWindLimit = given.Word(WindLimit, Words.Truth),
        };
        return new(fuel, weather, given.Number(Slope), ShelterOf(given, fuel, canopy));
    }

    private static CaseInput Speed(string[] names, string help) => CaseInput.Number("km_h", new(names) { Bounds = FireWeather.WindBounds, Unit = Unit.KmPerHour }, help);

    private static double WindKmH(Case given, bool crowns)
    {
        var (tenMetre, midflame) = (given.Given(TenMetreWind).Number, given.Given(MidflameWind).Number);
        if ((tenMetre ?? midflame) is not null && (given.Has(Wind) || (tenMetre is not null && midflame is not null)))
        {
            given.Refuse(midflame is null ? TenMetreWind : MidflameWind, "the wind is given at more than one height.", "Keep one.");
        }
        return midflame ?? tenMetre / TenMetreFactor ?? given.Number(Wind, crowns ? $"give {TenMetreWind.Key}" : $"give {TenMetreWind.Key} or {MidflameWind.Key}");
    }

    private static double ShelterOf(Case given, FuelModel fuel, Canopy? canopy)
    {
        if (given.Has(MidflameWind))
        {
            if (given.Given(Shelter).Number is not (null or 1))
            {
                given.Refuse(Shelter, "a wind at the flames needs no adjustment.", $"Leave this out, or give {Wind.Key}.");
            }
            given.Override(MidflameWind, Cover);
            return 1;
        }
        if (given.Given(Shelter).Number is { } factor)
        {
            given.Override(Shelter, Cover);
            if (given.IsFlag(Fuel) && !given.IsFlag(Shelter))
            {
                given.Warn($"The table's {Shelter.Key} is used with the {Fuel.Key} setting. If it was worked out for another fuel, remove its column.");
            }
            return factor;
        }
        if (canopy is { } crowns)
        {
            // No cover is a safe default for a surface fire, but not under a canopy.
            double ratio = given.Given(CrownRatio).Number ?? (crowns.HeightM > 0 ? Math.Max(0, 1 - crowns.BaseHeightM / crowns.HeightM) : 0);
            return given.Has(Cover) ? WindAdjustment.AlbiniBaughman(fuel.DepthM, given.Number(Cover), crowns.HeightM, ratio) : given.Number(Shelter, $"give {Cover.Key}");
        }
        double cover = given.Number(Cover);
        return WindAdjustment.AlbiniBaughman(fuel.DepthM, cover, cover > 0 ? given.Number(CanopyHeight) : 0, cover > 0 ? given.Number(CrownRatio) : 0);
    }
}
