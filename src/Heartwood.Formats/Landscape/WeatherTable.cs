using Heartwood.Formats.Fire;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;
using Heartwood.Science.Fire;

namespace Heartwood.Formats.Landscape;

/// <summary>Reads fire weather. Rows whose dates run on are a series, and others a pool. Codes that are not given are computed, which takes a series.</summary>
internal static class WeatherTable
{
    private const int MostDays = 200_000;

    /// <summary>A longer gap is a winter, after which the codes start afresh.</summary>
    private const int LongestGapDays = 60;

    /// <summary>Day length, and so the codes, are the same anywhere north of 30°.</summary>
    private const double Latitude = 50;

    private static readonly Column Date = new("date"), Year = new("year", "yr") { Bounds = new(1, 9999) }, Month = new("month", "mon") { Bounds = new(1, 12) }, Day = new("day") { Bounds = new(1, 31) };
    private static readonly Column Ffmc = FbpCases.Ffmc.Column, Bui = FbpCases.Bui.Column, WindFrom = FbpCases.WindFrom.Column;
    private static readonly Column Wind = FwiCases.Wind.Column, Rain = FwiCases.Rain.Column, Temperature = FwiCases.Temperature.Column, Humidity = FwiCases.Humidity.Column;

    public static (FireDay[] Days, bool IsSeries) Read(TableReader reader, string path)
    {
        var table = reader.OpenTable(path, [Date, Year, Month, Day, Ffmc, Bui, WindFrom, Wind, Rain, Temperature, Humidity], "weather");
        bool hasCodes = table.Has(Ffmc) || table.Has(Bui), hasParts = !table.Has(Date) && table.Has(Year) && table.Has(Month) && table.Has(Day);
        if (!hasCodes && !(table.Has(Temperature) && table.Has(Humidity) && (table.Has(Date) || hasParts)))
        {
            throw new InputException(
                table.Place, "the weather has neither the codes ffmc and bui, nor the date, temp and rh to compute them from.", "Give ws, wd and prec, with ffmc and bui for a pool of days, or with date, temp and rh for a daily series.");
        }
        Column[] needed = hasCodes ? [Ffmc, Bui, Wind, WindFrom, Rain] : [Temperature, Humidity, Wind, WindFrom, Rain, .. hasParts ? (Column[])[Year, Month, Day] : [Date]];
        var (days, codes, mostHumid) = (new List<(DateOnly? Date, int? Month, FireDay Day)>(), MoistureCodes.Spring, 0.0);
        foreach (var row in table.Rows(needed).Where(row => row.Require(needed)))
        {
            int? month = row.Whole(Month);
            var date = hasParts && (row.Whole(Year), month, row.Whole(Day)) is ({ } year, { } its, { } day) ? Dates.Of(year, its, day) ?? (DateOnly?)(object?)row.Fault(Day, "there is no such day.", "Correct the date.") : row.Date(Date);
            var (wind, from, rain, first, second) = (row.Number(Wind) ?? 0, row.Number(WindFrom) ?? 0, row.Number(Rain) ?? 0, row.Number(needed[0]) ?? 0, row.Number(needed[1]) ?? 0);
            mostHumid = Math.Max(mostHumid, second);
            if (!hasCodes && row.IsSound)
            {
                int? step = date!.Value.DayNumber - days.LastOrDefault().Date?.DayNumber;
                _ = step is (< 1 or > 1) and <= LongestGapDays ? row.Fault(hasParts ? Day : Date, Text.Of($"{date:yyyy-MM-dd} is not the day after {days[^1].Date:yyyy-MM-dd}."), "Give one station's noon weather for every day of each season, in order. Or give ffmc and bui.") : 0;
                codes = (step == 1 ? codes : MoistureCodes.Spring).After(new(first, second, wind, rain), date.Value.Month, Latitude);
                (first, second) = (codes.Ffmc, FireWeatherIndex.Of(codes, wind).Bui);
            }
            month = date?.Month ?? month;
            days.Add((date, month, new(new(hasCodes || row.IsSound ? first : 0, hasCodes || row.IsSound ? second : 0, wind) { WindFromDeg = from }, rain, IsGreen: month is >= 6 and <= 9, HasNext: false)));
            _ = days.Count > MostDays ? throw new InputException(new Place(path), Text.Of($"there are more than {MostDays:N0} days."), "Keep a sample of them.") : 0;
        }
        reader.Faults.ThrowIfAny();
        if (!hasCodes && days.Count > 0 && mostHumid <= 1)
        {
            throw new InputException(table.PlaceOf(Humidity), Text.Of($"the humidity is never above {mostHumid:0.###}%."), "If these are fractions, multiply them by 100.");
        }
        FireDay[] all = [.. days.Select((one, i) => one.Day with { HasNext = days.ElementAtOrDefault(i + 1).Date?.DayNumber - one.Date?.DayNumber == 1 })];
        bool isSeries = all.Length > 0 ? !hasCodes || all.Count(day => day.HasNext) > 0.9 * all.Length : throw new InputException(new Place(path), "there are no days.", "Add a row for each.");
        (NoticeKind Kind, string? Words)[] remarks =
        [
            (NoticeKind.Assumed, Text.Of($"The {all.Length:N0} days of {path} are taken as {(isSeries ? "a series, which a fire follows from a day drawn at random" : "a pool, from which each day of a fire is drawn afresh")}.{(hasCodes ? "" : " Each season's codes start from FFMC 85, DMC 6 and DC 15.")}")),
            (NoticeKind.Assumed, days.Exists(one => one.Month is null) ? $"Days of {path} that have no date or month are taken to be leafless, when hardwoods burn best." : null),
            (NoticeKind.Doubtful, days.Count(one => one.Month is 12 or 1 or 2) > 0.05 * days.Count ? $"{path} has days in winter. Nothing is known of snow, and fires may start on any day. Keep only the fire season." : null),
        ];
        reader.Notices.AddRange(remarks.Where(remark => remark.Words is not null).Select(remark => new Notice(remark.Kind, remark.Words!)));
        return (all, isSeries);
    }
}
