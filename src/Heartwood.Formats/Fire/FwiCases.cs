using Heartwood.Formats.Cases;
using Heartwood.Formats.Tables;
using Heartwood.Science.Fire;

namespace Heartwood.Formats.Fire;

/// <summary>The cases of <c>fire fwi</c>: days, each of which starts from the codes of the day before it in its series.</summary>
internal sealed class FwiCases : SingleCaseModel<(MoistureCodes Codes, double WindKmH), (MoistureCodes Codes, FireWeatherIndex Index)>
{
    private static readonly CaseInput Series = CaseInput.Label("series", "station", "id");
    private static readonly CaseInput Date = new("date", new("date"), "The day, such as 2024-07-15.") { IsDate = true };
    private static readonly CaseInput Year = Part(["year", "yr"], 9999), Month = Part(["month", "mon"], 12), Day = Part(["day"], 31);
    private static readonly CaseInput Latitude = CaseInput.Number(
        "deg", new("latitude", "lat") { Bounds = MoistureCodes.LatitudeBounds, Unit = Unit.Degree, DefaultUnit = Unit.Degree }, "North is positive. It sets the length of the day, which is the same anywhere north of 30°.");
    public static readonly CaseInput Temperature = CaseInput.Number(
        "c", new("temperature", "air_temperature") { Bounds = NoonWeather.TemperatureBounds, Unit = Unit.Celsius, NamesImplyingUnit = [("temp", Unit.Celsius)], NamesNeedingUnit = ["temp"] }, "At noon, standard time.");
    public static readonly CaseInput Humidity = CaseInput.Number(
        "pct", new("relative_humidity", "rh", "humidity") { Bounds = NoonWeather.HumidityBounds, Unit = Unit.Percent, DefaultUnit = Unit.Percent }, "At noon.");
    public static readonly CaseInput Rain = CaseInput.Number(
        "mm", new("rain", "precipitation") { Bounds = NoonWeather.RainBounds, Unit = Unit.Millimetre, NamesImplyingUnit = [("prec", Unit.Millimetre)], NamesNeedingUnit = ["prec", "precip"] }, "In the 24 hours to noon.");
    private static readonly CaseInput Ffmc = Previous("ffmc", MoistureCodes.FfmcBounds, MoistureCodes.Spring.Ffmc);
    private static readonly CaseInput Dmc = Previous("dmc", MoistureCodes.CodeBounds, MoistureCodes.Spring.Dmc), Dc = Previous("dc", MoistureCodes.CodeBounds, MoistureCodes.Spring.Dc);

    private const int MostSeries = 1_000_000;

    private readonly Dictionary<(string? Series, int Combination), (DateOnly? Date, int? Line, MoistureCodes Codes)> latest = [];
    private bool? isNamed;

    public static CaseInput Wind { get; } = CaseInput.Number(
        "km_h", new("wind_10m", "wind", "wind_speed") { Bounds = FireWeather.WindBounds, Unit = Unit.KmPerHour, NamesImplyingUnit = [("ws", Unit.KmPerHour)], NamesNeedingUnit = ["ws"] }, "The open wind at 10 m.");

    public static CaseInput[] Inputs { get; } = [SurfaceInputs.Id, Series, Date, Year, Month, Day, Latitude, Temperature, Humidity, Wind, Rain, Ffmc, Dmc, Dc];

    protected override Output[] Outputs =>
    [
        new("ffmc", r => r.Codes.Ffmc),
        new("dmc", r => r.Codes.Dmc),
        new("dc", r => r.Codes.Dc),
        new("isi", r => r.Index.Isi),
        new("bui", r => r.Index.Bui),
        new("fwi", r => r.Index.Fwi),
        new("dsr", r => r.Index.Dsr),
    ];

    protected override (MoistureCodes, double) Read(Case given)
    {
        var key = (given.Given(Series).Word, given.Combination);
        if ((isNamed ??= given.Has(Series)) != given.Has(Series))
        {
            given.Refuse(Series, "some rows name their series and others do not.", "Name it in every row: nothing is carried down from the row above.");
            isNamed = given.Has(Series);
        }
        var (date, weather) = (DateOf(given), new NoonWeather(given.Number(Temperature), given.Number(Humidity), given.Number(Wind), given.Number(Rain)));
        var last = latest.GetValueOrDefault(key);
        if (date is { } today && last.Date is { } before && today.DayNumber != before.DayNumber + 1)
        {
            RefuseStep(given, today, before, last.Line);
        }

        // A column can set the codes on any day, but a flag only starts a series.
        double Start(CaseInput input, double? carried) => carried is { } code && (given.IsFlag(input) || !given.Has(input)) ? code : given.Number(input);
        var codes = new MoistureCodes(Start(Ffmc, last.Codes?.Ffmc), Start(Dmc, last.Codes?.Dmc), Start(Dc, last.Codes?.Dc));
        double latitude = given.Number(Latitude);
        try
        {
            codes = codes.After(weather, date?.Month ?? 1, latitude);
        }
        catch (InputException)
        {
            given.Refuse(Rain, "the codes have grown beyond any drought.", "Check that the rain is there, and the codes that the series starts from.");
        }
        if (latest.Count > MostSeries)
        {
            throw new InputException(new Place(null), Text.Of($"there are more than {MostSeries:N0} series, counting each combination of the ranges."), "Take fewer, or longer steps.");
        }
        latest[key] = (date, given.Line, codes);
        return (codes, weather.Wind10mKmH);
    }

    protected override (MoistureCodes Codes, FireWeatherIndex Index) Run((MoistureCodes Codes, double WindKmH) one) => (one.Codes, FireWeatherIndex.Of(one.Codes, one.WindKmH));

    private static DateOnly? DateOf(Case given)
    {
        if (given.Has(Date) || !(given.Has(Month) && given.Has(Day)))
        {
            given.Number(Date, given.Line is null ? null : "give year, month and day columns");
            return given.Given(Date).Number is { } number ? DateOnly.FromDayNumber((int)number) : null;
        }
        var (year, month, day) = (given.Number(Year), given.Number(Month), given.Number(Day));
        var date = double.IsInteger(year) && double.IsInteger(month) && double.IsInteger(day) ? Dates.Of((int)year, (int)month, (int)day) : null;
        if (date is null)
        {
            given.Refuse(Day, Text.Of($"there is no day {day} in month {month} of {year}."), "Correct the date.");
        }
        return given.Has(Year) ? date : null;
    }

    private static void RefuseStep(Case given, DateOnly today, DateOnly before, int? line)
    {
        int step = today.DayNumber - before.DayNumber;
        string earlier = Text.Of($"{before:yyyy-MM-dd}, in row {line}");
        var (problem, fix) = step switch
        {
            0 => (Text.Of($"{today:yyyy-MM-dd} is repeated: row {line} has it too."), "Keep one row a day, that of noon. If the rows are of different stations, add a series column."),
            < 0 => (Text.Of($"{today:yyyy-MM-dd} comes after {earlier}."), "Sort each series by date. If the rows are of different stations, add a series column."),
            _ => (Text.Of($"there is a gap of {Text.Count(step - 1, "day")} between {earlier}, and {today:yyyy-MM-dd}."),
                "Fill in the missing weather, since each day starts from the one before. For a new season, give the rows a new name in a series column."),
        };
        given.Refuse(given.Has(Date) ? Date : Day, problem, fix);
    }

    private static CaseInput Part(string[] names, int most) => new(names[0], new(names) { Bounds = new(1, most) }, "") { HasFlag = false };

    private static CaseInput Previous(string code, Bounds bounds, double standard) =>
        CaseInput.Number("", new($"previous_{code}", $"{code}_yda") { Bounds = bounds }, $"The {code.ToUpperInvariant()} on the day before a series starts.", standard);
}
