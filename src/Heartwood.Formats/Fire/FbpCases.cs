using Heartwood.Formats.Cases;
using Heartwood.Formats.Tables;
using Heartwood.Planning;
using Heartwood.Science.Fire;

namespace Heartwood.Formats.Fire;

/// <summary>The cases of <c>fire fbp</c>.</summary>
internal sealed class FbpCases : SingleCaseModel<FbpCases.Start, (FbpCases.Start Start, FbpFire Fire)>
{
    private static readonly FbpFuel Usual = new(FbpFuelType.C2);

    private static readonly CaseInput Type = CaseInput.Word(new("fuel_type", "fuel"), "C1 to C7, D1, M1 to M4, S1 to S3, O1a or O1b.");
    public static readonly CaseInput Ffmc = CaseInput.Number("", new("ffmc") { Bounds = MoistureCodes.FfmcBounds }, "The Fine Fuel Moisture Code.");
    public static readonly CaseInput Bui = CaseInput.Number("", new("bui") { Bounds = MoistureCodes.CodeBounds }, "The Buildup Index.");
    public static readonly CaseInput WindFrom = Angle(["wind_from", "wd", "wind_direction"], Bounds.Bearing, "The compass bearing that the wind comes from. It is needed on a slope.");
    private static readonly CaseInput Aspect = Angle(["aspect"], Bounds.Bearing, "The compass bearing that a slope faces.");
    private static readonly CaseInput Latitude = Angle(["latitude", "lat"], MoistureCodes.LatitudeBounds, "For foliar moisture, in fuel types with crowns.");
    private static readonly CaseInput Longitude = Angle(["longitude", "long", "lon"], new(-180, 180, "degrees"), "The same. West is negative.");
    private static readonly CaseInput Elevation = CaseInput.Number(
        "m", new("elevation") { Bounds = FbpConditions.ElevationBounds, Unit = Unit.Metre, NamesImplyingUnit = [("elv", Unit.Metre)], Lookalike = new("foliar moisture ignores elevation", "elev", "altitude") }, "The same, if it is known.");
    private static readonly CaseInput DayOfYear = CaseInput.Number("", new("day_of_year", "dj", "doy") { Bounds = FbpConditions.DayBounds }, "The same: 1 for January 1.");
    private static readonly CaseInput Date = new("date", new("date"), "Or the date, such as 2024-07-15.") { IsDate = true };
    private static readonly CaseInput Foliar = CaseInput.Number(
        "pct", new("foliar_moisture", "fmc") { Bounds = FireWeather.LiveBounds with { Least = 0 }, Unit = Unit.Percent, DefaultUnit = Unit.Percent }, "Or the foliar moisture itself.");
    private static readonly CaseInput Conifer = Percent(["conifer", "pc"], "conifer", "The conifers' share of M1 and M2.", Usual.ConiferPct);
    private static readonly CaseInput DeadFir = Percent(["dead_fir", "pdf"], "fir", "The dead balsam fir's share of M3 and M4.", Usual.DeadFirPct);
    private static readonly CaseInput Curing = Percent(["grass_curing", "curing", "cc"], "cured", "The dead share of the grass in O1a and O1b.", Usual.GrassCuringPct);
    private static readonly CaseInput GrassLoad = CaseInput.Number(
        "kg_m2",
        new("grass_load") { Bounds = FbpFuel.GrassLoadBounds, Unit = Unit.KgPerSquareMetre, NamesImplyingUnit = [("gfl", Unit.KgPerSquareMetre)], Lookalike = new("the usual load of grass is taken", "load") },
        "The grass in O1a and O1b.",
        Usual.GrassLoadKgM2);
    private static readonly CaseInput CrownBase = CaseInput.Number(
        "m",
        new("crown_base_height") { Bounds = Canopy.HeightBounds with { Least = 0.01 }, Unit = Unit.Metre, NamesImplyingUnit = [("cbh", Unit.Metre)], NamesNeedingUnit = ["cbh"], Lookalike = new("each fuel type has its own crown base", "base") },
        "The base of the live crowns, in place of the fuel type's own.");
    private static readonly CaseInput Elapsed = CaseInput.Number(
        "min", new("elapsed") { Bounds = FireResource.MinutesBounds, Unit = Unit.Minute, NamesImplyingUnit = [("hr", Unit.Hour)], Lookalike = new("sizes are those after an hour", "elapsed", "duration") }, "The time since ignition, for distances and size.", 60);

    private static readonly Func<string, FbpFuelType> TypeOf = Words.Of<FbpFuelType>("an FBP fuel type", type => type.ToString());

    public static CaseInput[] Inputs { get; } =
    [
        SurfaceInputs.Id, Type, Ffmc, Bui, FwiCases.Wind, WindFrom, SurfaceInputs.Slope, Aspect, Latitude, Longitude, Elevation, DayOfYear, Date, Foliar,
        Conifer, DeadFir, Curing, GrassLoad, CrownBase, Elapsed,
    ];

    protected override Output[] Outputs =>
    [
        new(Foliar.Key, r => r.Start.Fuel.HasCrowns ? r.Start.Conditions.FoliarMoisturePct : 0),
        new("surface_consumption_kg_m2", r => r.Fire.SurfaceConsumptionKgM2),
        new("net_wind_km_h", r => r.Fire.NetWindKmH),
        new("spread_azimuth_deg", r => r.Start.HasDirection ? r.Fire.AzimuthDeg : null),
        new("isi", r => r.Fire.Isi),
        new("spread_m_min", r => r.Fire.SpreadMMin),
        new("flank_spread_m_min", r => r.Fire.FlankSpreadMMin),
        new("back_spread_m_min", r => r.Fire.BackSpreadMMin),
        new("crown_fraction_burned", r => r.Fire.CrownFractionBurned),
        new("total_consumption_kg_m2", r => r.Fire.TotalConsumptionKgM2),
        new("intensity_kw_m", r => r.Fire.IntensityKwM),
        new("length_to_breadth", r => r.Fire.LengthToBreadth),
        new("fire_type", r => Text.Word(r.Fire.Type)),
        new("head_distance_m", r => r.Fire.HeadDistanceM(r.Start.ElapsedMin)),
        new("back_distance_m", r => r.Fire.BackDistanceM(r.Start.ElapsedMin)),
        new("length_to_breadth_at_time", r => r.Fire.LengthToBreadthAfter(r.Start.ElapsedMin)),
        new("area_ha", r => r.Fire.AreaHa(r.Start.ElapsedMin)),
    ];

    public override IEnumerable<Notice> NoticesFor(CaseSource source, CaseDigest digest) =>
        from column in source.Columns
        where column.Input is null && Text.Key(column.Key) is "d0" or "cfl" or "accel" or "buieff" or "sd" or "sh"
        select new Notice(NoticeKind.Doubtful, $"The column {Cell.Quote(column.Key)} is an input of cffdrs that Heartwood does not take, so the results may differ from that program's.");

    protected override Start Read(Case given)
    {
        // Leafless aspen needs nothing more, so an unknown type sets off no other faults.
        var fuel = new FbpFuel(given.Word(Type, word => (FbpFuelType?)TypeOf(word)) ?? FbpFuelType.D1) { CrownBaseHeightM = given.Given(CrownBase).Number };
        fuel = fuel.Type switch
        {
            FbpFuelType.M1 or FbpFuelType.M2 => fuel with { ConiferPct = given.Number(Conifer) },
            FbpFuelType.M3 or FbpFuelType.M4 => fuel with { DeadFirPct = given.Number(DeadFir) },
            FbpFuelType.O1a or FbpFuelType.O1b => fuel with { GrassCuringPct = given.Number(Curing), GrassLoadKgM2 = given.Number(GrassLoad) },
            _ => fuel,
        };
        var conditions = new FbpConditions(given.Number(Ffmc), given.Number(Bui), given.Number(FwiCases.Wind)) { SlopePct = given.Number(SurfaceInputs.Slope) };
        if (given.Given(Bui).Number == 0 && fuel.Type is not (FbpFuelType.O1a or FbpFuelType.O1b))
        {
            given.Warn("A BUI of 0 switches the buildup effect off, as in cffdrs, so fire spreads far faster than at a BUI just above 0. Start from a small value instead.");
        }

        // Directions change the speed only where wind and slope meet.
        bool isWindy = conditions.Wind10mKmH > 0, isSloped = conditions.SlopePct > 0;
        double Bearing(CaseInput input) => isWindy && isSloped ? given.Number(input) : given.Given(input).Number ?? 0;
        conditions = conditions with { WindFromDeg = Bearing(WindFrom), AspectDeg = Bearing(Aspect), FoliarMoisturePct = fuel.HasCrowns ? FoliarMoisturePct(given) ?? 120 : 120 };
        return new(fuel, conditions, given.Number(Elapsed), (!isWindy || given.Has(WindFrom)) && (!isSloped || given.Has(Aspect)));
    }

    protected override (Start, FbpFire) Run(Start one) => (one, FbpFire.Of(one.Fuel, one.Conditions));

    /// <summary>Null after a fault.</summary>
    private static double? FoliarMoisturePct(Case given)
    {
        bool IsWithin(CaseInput input, Bounds bounds, string fix)
        {
            if (given.Given(input).Number is { } value && !bounds.Contains(value))
            {
                given.Refuse(input, Text.Of($"{value:G10} is out of range for a fuel type with crowns."), $"Give a value {bounds}{fix}.");
            }
            return given.IsSound;
        }

        if (given.Given(Foliar).Number is { } moisture)
        {
            given.Override(Foliar, Latitude, Longitude, Elevation, DayOfYear, Date);
            return IsWithin(Foliar, FireWeather.LiveBounds, "") ? moisture : null;
        }
        string otherWay = $"give {Foliar.Key}", outside = $", where the equations for foliar moisture hold; or {otherWay}";
        double latitude = given.Number(Latitude, otherWay), longitude = given.Number(Longitude, otherWay);
        if (given.Has(DayOfYear))
        {
            given.Override(DayOfYear, Date);
        }
        double day = !given.Has(DayOfYear) && given.Given(Date).Number is { } date ? DateOnly.FromDayNumber((int)date).DayOfYear : given.Number(DayOfYear, $"give {Date.Key} or {Foliar.Key}");
        return IsWithin(Latitude, FbpConditions.LatitudeBounds, outside) & IsWithin(Longitude, FbpConditions.LongitudeBounds, outside)
            ? FbpConditions.FoliarMoistureOn((int)day, latitude, longitude, given.Given(Elevation).Number)
            : null;
    }

    private static CaseInput Angle(string[] names, Bounds bounds, string help) => CaseInput.Number("deg", new(names) { Bounds = bounds, Unit = Unit.Degree, DefaultUnit = Unit.Degree }, help);

    private static CaseInput Percent(string[] names, string word, string help, double standard) => CaseInput.Number(
        "pct", new(names) { Bounds = Bounds.Percent, Unit = Unit.Percent, DefaultUnit = Unit.Percent, Lookalike = new("the usual share is taken", word, names[^2]) }, help, standard);

    /// <param name="Fuel">The fuel.</param>
    /// <param name="Conditions">The weather and the ground.</param>
    /// <param name="ElapsedMin">The time since ignition.</param>
    /// <param name="HasDirection">Whether the bearings that set the fire's own were given.</param>
    internal sealed record Start(FbpFuel Fuel, FbpConditions Conditions, double ElapsedMin, bool HasDirection);
}
