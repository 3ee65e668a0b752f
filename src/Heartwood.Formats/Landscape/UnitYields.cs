using Heartwood.Formats.Carbon;
using Heartwood.Formats.Tables;
using Heartwood.Formats.Woodstock;
using Heartwood.Planning.Estate;
using Heartwood.Science.Yield;

namespace Heartwood.Formats.Landscape;

/// <summary>A yield curve, with what a Woodstock model says of its harvest.</summary>
internal sealed record UnitYield(YieldCurve Curve, Place Place, int? MinHarvestAge = null, string? AfterHarvest = null);

/// <summary>Yield curves by name, from a table or from a Woodstock model.</summary>
/// <param name="Find">Null if there is none.</param>
/// <param name="Advice">What to do about a name that has none.</param>
/// <param name="HasRules">Whether it also says what may be cut, and what follows.</param>
internal sealed record UnitYields(Func<string, UnitYield?> Find, Func<string, string> Advice, bool HasRules)
{
    /// <summary>A model's yields are read up to this age.</summary>
    private const int LastYears = 1000;

    private static readonly Column Name = new("yield_curve", "curve", "analysis_unit", "unit", "au", "type");

    public static UnitYields Read(TableReader reader, LandscapeOptions options) => options.YieldsPath is not { } path
        ? throw new InputException(new Place(nameof(options.YieldsPath)), "there are no yields.", "Give a table of yield_curve, age and volume_m3_ha, or a Woodstock model.")
        : Directory.Exists(path) || Path.GetExtension(path).Equals(".pri", StringComparison.OrdinalIgnoreCase) ? OfModel(reader, path, options) : OfTable(reader, path);

    private static UnitYields OfTable(TableReader reader, string path)
    {
        Dictionary<string, (List<YieldPoint> Points, Place Place)> curves = new(StringComparer.OrdinalIgnoreCase);
        Column[] needed = [Name, YieldPoints.Age, YieldPoints.VolumePerHa];
        foreach (var row in reader.OpenTable(path, needed, "yields").Rows(needed).Where(row => row.Require(needed)))
        {
            curves.TryAdd(row.Code(Name)!, ([], row.Place));
            curves[row.Code(Name)!].Points.Add(new(row.Whole(YieldPoints.Age) ?? 0, row.Number(YieldPoints.VolumePerHa) ?? 0));
        }
        reader.Faults.ThrowIfAny();
        reader.Notices.AddRange(
            from alike in curves.GroupBy(curve => Text.Key(curve.Key))
            let ages = alike.SelectMany(curve => curve.Value.Points).CountBy(point => point.Age)
            where alike.Count() > 1 && ages.All(age => age.Value == 1)
            select new Notice(NoticeKind.Doubtful, $"The yields {Text.List(alike.Select(curve => Cell.Quote(curve.Key)), most: 5)} have no age in common. If they are one curve, spell its name one way in {path}."));
        return new(
            name => curves.TryGetValue(name, out var curve) ? new(Held(reader, name, YieldCurve.Through(curve.Points, curve.Place)), curve.Place) : null,
            name => Text.Nearest(name, curves.Keys) is { } near ? $"Add rows for it to the yields, or correct {Cell.Quote(near)} if that is it." : "Add rows for it to the yields, or if it is not forest, name it in --non-forest.",
            HasRules: false);
    }

    private static YieldCurve Held(TableReader reader, string name, YieldCurve curve)
    {
        bool falls = curve.VolumesM3Ha[^1] == 0 && curve.VolumesM3Ha.Max() > 0;
        reader.Notices.AddRange(falls ? [new(NoticeKind.Assumed, $"The yield of {Cell.Quote(name)} ends in zeros. As in CBM-CFS3, its last volume above 0 holds from there on.")] : []);
        reader.Notices.AddRange(curve.LikelySlip is { } slip ? [new(NoticeKind.Doubtful, $"The yield of {Cell.Quote(name)} {slip}.")] : []);
        return curve.WithoutTrailingZeros();
    }

    /// <summary>A unit's name is a code of each theme. Its harvest is the first action that clears it.</summary>
    private static UnitYields OfModel(TableReader reader, string path, LandscapeOptions options)
    {
        var input = EstateReader.Read(path, options.Woodstock with { Encoding = options.Encoding });
        input.Files.ToList().ForEach(reader.AddFile);
        reader.Notices.AddRange([.. input.Notices.Where(notice => notice.Kind != NoticeKind.Skipped), new(NoticeKind.Skipped, "Of the Woodstock model, only the yields, the least age of each clearcut and what follows it are used.")]);
        var model = input.Model;
        string volume = model.VolumeYield(options.VolumeYield, reader.Notices);
        var estate = new Estate(model, 1, volume, null);
        int[] ages = [.. Enumerable.Range(0, LastYears / model.PeriodYears + 1).Select(period => period * model.AgeStep)];
        UnitYield? Find(string name)
        {
            int[] codes = [.. name.Split(' ').Zip(model.Themes, (code, theme) => theme.CodeOf(code) ?? -1)];
            if (name.Split(' ').Length != model.Themes.Count || codes.Contains(-1) || !estate.TypeOf(codes).Defines(volume))
            {
                return null;
            }
            var points = ages.Select(age => new YieldPoint(age * model.YearsPerAge, age == 0 ? 0 : estate.TypeOf(codes).Yield(volume, age, 1))).ToList();
            var cut = Enumerable.Range(1, ages[^1]).SelectMany(age => estate.Options(estate.ClassOf(codes, age, 0), 1).Skip(1)).FirstOrDefault(option => option.Action!.ResetsAge);
            string? next = cut is null ? null : model.Describe(cut.Results.MaxBy(result => result.Share).Class.Type.Codes);
            if (cut?.Results is { Length: > 1 } or [{ Class.Age: > 0 }])
            {
                reader.Notices.Add(new(NoticeKind.Doubtful, $"After harvest, the model splits {Cell.Quote(name)} or gives it an age. Here all of it becomes {Cell.Quote(next!)} at age 0."));
            }
            var curve = YieldCurve.Through(points[..Math.Max(2, points.FindLastIndex(point => point.Volume != points[^1].Volume) + 2)], new(path));
            return new(Held(reader, name, curve), new(path), cut?.Source.Age * model.YearsPerAge, next);
        }
        return new(Find, _ => $"Give --analysis-unit a layer for each of the model's {Text.Count(model.Themes.Count, "theme")}, in order, and check that the model has a yield {volume} for these codes.", HasRules: true);
    }
}
