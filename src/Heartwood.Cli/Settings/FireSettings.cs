using Heartwood.Formats.Studies;
using Heartwood.Science.Fire;

namespace Heartwood.Cli.Settings;

/// <summary>A setting for everything in a <see cref="FireRegime"/> but its suppression and its interval, of which this has only the syntax.</summary>
internal static class FireSettings
{
    private const string NoFire = "none";

    private static readonly (string Word, FuelMatrix Matrix)[] Presets = [("standard", FuelMatrix.Standard), ("thesis", FuelMatrix.Thesis)];

    /// <summary>Years between fires; infinity for none.</summary>
    public static Syntax<double> Interval => new(
        $"YEARS|{NoFire}",
        given => given.Text.Equals(NoFire, StringComparison.OrdinalIgnoreCase) ? double.PositiveInfinity
            : given.Text.Any(char.IsDigit) ? Syntax.ParseNumber(given.Text, given.Place)
            : throw new InputException(given.Place, $"\"{given.Text}\" is not an interval.", $"Give a number of years, or {NoFire}."),
        (years, _) => double.IsFinite(years) ? Syntax.Toml(years) : Syntax.Quoted(NoFire));

    public static SettingList<FireRegime> Declare() => new()
    {
        { "severe_share", Syntax.Number("SHARE"), "Share of fires that come in severe weather.", f => f.SevereShare, (f, v) => f with { SevereShare = v } },
        { "moderate_conditional_share", Syntax.Number("SHARE"), "Share of a stand that burns in moderate weather if its canopy could carry a crown fire from outside.", f => f.ModerateConditionalShare, (f, v) => f with { ModerateConditionalShare = v } },
        { "severe_conditional_share", Syntax.Number("SHARE"), "Share of a stand that burns in severe weather if its canopy could carry a crown fire from outside.", f => f.SevereConditionalShare, (f, v) => f with { SevereConditionalShare = v } },
        { Weather("moderate"), f => f.Moderate, (f, weather) => f with { Moderate = weather } },
        { Weather("severe"), f => f.Severe, (f, weather) => f with { Severe = weather } },
        {
            "wind_limit", Syntax.Switch, "Let wind beyond Rothermel's limit add nothing to surface spread.",
            f => f.Severe.AppliesWindLimit, (f, v) => f with { Moderate = f.Moderate with { AppliesWindLimit = v }, Severe = f.Severe with { AppliesWindLimit = v } }
        },
        { "slope", Syntax.Number("PCT"), "Slope in percent, for stands with none in the stands table.", f => f.SlopePct, (f, v) => f with { SlopePct = v } },
        { "fuel_matrix", Syntax.Choice(Presets), "The table of surface fuel models by density, condition and tree size.", f => NearestPreset(f.Fuels), (f, v) => f with { Fuels = Replaced(v, Differences(f.Fuels, NearestPreset(f.Fuels))) } },
        {
            "fuel", Replacement().List(), "Replace one cell of that table, as in closed-undisturbed-large:TL3. May be repeated.",
            f => Differences(f.Fuels, NearestPreset(f.Fuels)),
            (f, cells) => f with { Fuels = Replaced(f.Fuels, cells) }
        },
        { "fire_emission", Syntax.Number("SHARE"), "Share of the carbon in fire-killed trees that is emitted at once.", f => f.EmittedShare, (f, v) => f with { EmittedShare = v } },
        { "regeneration", Syntax.Number("PER_HA"), "Douglas-fir saplings a hectare after a fire that kills everything.", f => f.RegenerationPerHa, (f, v) => f with { RegenerationPerHa = v } },
    };

    private static SettingList<FireWeather> Weather(string kind) => new()
    {
        { $"{kind}_wind", Syntax.Number("KM_H"), $"Open wind at 6 m in {kind} weather, in km/h.", w => w.Wind6mKmH, (w, v) => w with { Wind6mKmH = v } },
        { $"{kind}_wind_heading", Syntax.Number("DEG"), $"Where the {kind} wind blows toward, in degrees clockwise from upslope.", w => w.WindHeadingDeg, (w, v) => w with { WindHeadingDeg = v } },
        { $"{kind}_temperature", Syntax.Number("C"), $"Air temperature in {kind} weather, in °C.", w => w.AirTemperatureC, (w, v) => w with { AirTemperatureC = v } },
        { $"{kind}_moisture_1h", Syntax.Number("PCT"), $"Percent moisture of 1-hour fuel in {kind} weather.", w => w.OneHourMoisturePct, (w, v) => w with { OneHourMoisturePct = v } },
        { $"{kind}_moisture_10h", Syntax.Number("PCT"), $"Percent moisture of 10-hour fuel in {kind} weather.", w => w.TenHourMoisturePct, (w, v) => w with { TenHourMoisturePct = v } },
        { $"{kind}_moisture_100h", Syntax.Number("PCT"), $"Percent moisture of 100-hour fuel in {kind} weather.", w => w.HundredHourMoisturePct, (w, v) => w with { HundredHourMoisturePct = v } },
        { $"{kind}_moisture_herb", Syntax.Number("PCT"), $"Percent moisture of live herbs in {kind} weather.", w => w.HerbMoisturePct, (w, v) => w with { HerbMoisturePct = v } },
        { $"{kind}_moisture_woody", Syntax.Number("PCT"), $"Percent moisture of live shrubs in {kind} weather.", w => w.WoodyMoisturePct, (w, v) => w with { WoodyMoisturePct = v } },
        { $"{kind}_moisture_foliar", Syntax.Number("PCT"), $"Percent moisture of canopy foliage in {kind} weather.", w => w.FoliarMoisturePct, (w, v) => w with { FoliarMoisturePct = v } },
    };

    private static Syntax<CellFuel> Replacement() => Syntax.Pair(
        "CELL:MODEL",
        "closed-undisturbed-large:TL3",
        (name, code, place) => new CellFuel(
            Cells().FirstOrDefault(cell => Text.Key(cell.Name) == Text.Key(name)) ?? throw new InputException(
                place, $"\"{name}\" is not a cell of the fuel table.", "Join closed or open; undisturbed, thinned or burnt; and small, medium or large, as in open-thinned-small."),
            FuelModel.Named(code)),
        replacement => $"{replacement.Cell.Name}:{replacement.Fuel.Code}");

    private static IEnumerable<Cell> Cells() =>
        from density in Enum.GetValues<DensityClass>()
        from condition in Enum.GetValues<StandCondition>()
        from size in Enum.GetValues<SizeClass>()
        select new Cell(density, condition, size);

    /// <summary>A matrix is saved as the preset that it is nearest to, and the cells in which it differs.</summary>
    private static FuelMatrix NearestPreset(FuelMatrix fuels) => fuels == FuelMatrix.Standard ? fuels : Presets.MinBy(preset => Differences(fuels, preset.Matrix).Count).Matrix;

    private static FuelMatrix Replaced(FuelMatrix fuels, IEnumerable<CellFuel> cells) => cells.Aggregate(fuels, (matrix, cell) => matrix.With(cell.Cell.Density, cell.Cell.Condition, cell.Cell.Size, cell.Fuel));

    private static List<CellFuel> Differences(FuelMatrix fuels, FuelMatrix preset) =>
        fuels == preset ? [] : [.. Cells().Where(cell => cell.In(fuels) != cell.In(preset)).Select(cell => new CellFuel(cell, cell.In(fuels)))];

    private sealed record Cell(DensityClass Density, StandCondition Condition, SizeClass Size)
    {
        public string Name => $"{Text.Word(Density)}-{Text.Word(Condition)}-{Text.Word(Size)}";

        public FuelModel In(FuelMatrix fuels) => fuels[Density, Condition, Size];
    }

    private sealed record CellFuel(Cell Cell, FuelModel Fuel);
}
