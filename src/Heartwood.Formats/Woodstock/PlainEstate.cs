using Heartwood.Formats.Carbon;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;
using Heartwood.Planning.Estate;
using Heartwood.Science.Yield;

namespace Heartwood.Formats.Woodstock;

/// <summary>Makes a model from two plain tables, with ages in years. Its themes are the type and whether it may be cut, and its one action is a clearcut.</summary>
internal static class PlainEstate
{
    private static readonly Column Type = new("type", "forest_type", "stratum", "analysis_unit");
    private static readonly Column Area = new("area") { Bounds = LandSections.AreaBounds, Unit = Unit.Hectare, NamesImplyingUnit = [("hectares", Unit.Hectare), ("acres", Unit.Acre)], Example = "area_ha" };
    private static readonly Column Open = new("harvestable", "operable", "thlb") { Lookalike = new("all land may be cut", "harvest", "reserve", "protected", "operab") };
    private static readonly Column Least = new("min_harvest_age") { Bounds = EstateModel.AgeBounds, Lookalike = new("the setting min_harvest_age is used", "harvest", "min") };
    private static readonly Column Next = new("regenerates_as") { Lookalike = new("each type comes back as itself", "regen", "next") }, Species = new("species");

    /// <summary>Tables have no way of their own to be run.</summary>
    public static EstateMode? Read(ModelDraft draft, string areasPath, EstateOptions options)
    {
        var (model, reader) = (draft.Model, draft.Reader);
        if (options.AgesIn == AgeUnit.Periods || options.Scenario is not null)
        {
            throw new InputException(new Place(areasPath), "plain tables have ages in years, and no scenarios.", "Leave out ages_in and scenario.");
        }
        model.AgeStep = model.PeriodYears;
        model.Themes.AddRange([new("type"), new("land")]);
        Array.ForEach(["harvestable", "reserved"], code => model.Themes[1].Declare(code));
        model.Actions.Add(new("harvest", resetsAge: true));
        draft.Actions["harvest"] = [model.Actions[0]];
        model.Yields["volume"] = [];

        var types = ReadYields(reader, options.YieldsPath!, model.Themes[0]);
        reader.Faults.ThrowIfAny();
        types.ForEach(type => AddRules(draft, type, options));
        foreach (var row in reader.OpenTable(areasPath, [Type, YieldPoints.Age, Area, Open], "areas").Rows(Type, YieldPoints.Age, Area).Where(row => row.Require(Type, YieldPoints.Age, Area)))
        {
            var (type, age, area) = (CodeOf(model.Themes[0], row, Type), row.Number(YieldPoints.Age), row.Number(Area));
            int reserved = row.Table.Has(Open) && row.Require(Open) ? row.Word(Open, Reserved) : 0;
            model.Areas.AddRange(row.IsSound ? [new([type!.Value, reserved], (int)Math.Round(age!.Value, MidpointRounding.AwayFromZero), area!.Value, 0)] : []);
        }
        HashSet<int> ages = [.. model.Areas.Select(record => record.Age)];
        reader.Notices.AddRange([.. AgeSlips.OfClasses(ages, areasPath), .. AgeSlips.OfOrigin(ages.DefaultIfEmpty().Max(), areasPath)]);
        HashSet<int> used = [.. model.Areas.Select(record => record.Codes[0]), .. types.SelectMany(type => model.Actions[0].Transitions[type.Code].Targets.Select(target => target.Codes.Values[0]).Where(next => next != type.Code))];
        if (types.FindAll(type => !used.Contains(type.Code)) is [var first, ..] idle)
        {
            draft.NoteOnce(NoticeKind.Doubtful, $"No land has or comes to the type {Text.List(idle.Select(type => Cell.Quote(model.Themes[0].Codes[type.Code])), "or", most: 5)}, first at {first.Place}. If that is a slip in a name, another type lacks those rows.");
        }
        return model.AreaHa > 0 || reader.Faults.Count > 0 ? null : throw new InputException(new Place(areasPath), "there is no land.", "Add a row for each type and age.");
    }

    /// <summary>A code must be one word of a sequence file.</summary>
    private static string Worded(string name) => string.Concat(name.Select(letter => char.IsWhiteSpace(letter) || char.IsControl(letter) || letter is ';' or '{' or '}' or '*' ? '_' : letter));

    private static int Reserved(string word) =>
        (Words.TruthOf(word) ?? throw new InputException(new Place(null), $"{Cell.Quote(word)} is neither yes nor no.", "Give yes or no. Split land that is partly harvestable into two rows.")) ? 0 : 1;

    private static int? CodeOf(Theme theme, Row row, Column column) => theme.CodeOf(Worded(row.Code(column)!)) ?? (int?)row.Fault(
        column, $"the yields have no type {Cell.Quote(row.Code(column)!)}.", Text.Nearest(row.Code(column)!, theme.Codes) is { } near ? $"Did you mean {near}?" : "Add rows for it there.");

    private static List<TypeRows> ReadYields(TableReader reader, string path, Theme theme)
    {
        List<TypeRows> types = [];
        Column[] needed = [Type, YieldPoints.Age, YieldPoints.VolumePerHa];
        foreach (var row in reader.OpenTable(path, [.. needed, Least, Next, Species], "yields").Rows(needed).Where(row => row.Require(needed)))
        {
            int code = theme.Declare(Worded(row.Code(Type)!));
            types.AddRange(code == types.Count ? [new(code, row.Place)] : []);
            types[code].Points.Add(new(row.Number(YieldPoints.Age) ?? 0, row.Number(YieldPoints.VolumePerHa) ?? 0));
            foreach (var column in new[] { Least, Next, Species }.Where(column => row.Text(column) is not null))
            {
                string value = column == Least ? Text.Of($"{row.Whole(Least)}") : row.Code(column)!;
                if (!types[code].Facts.TryAdd(column, (value, row.PlaceOf(column))) && !Worded(types[code].Facts[column].Value).Equals(Worded(value), StringComparison.OrdinalIgnoreCase))
                {
                    row.Fault(column, $"an earlier row of this type has {Cell.Quote(types[code].Facts[column].Value)}.", "Give each type one value.");
                }
            }
        }
        return types;
    }

    private static void AddRules(ModelDraft draft, TypeRows type, EstateOptions options)
    {
        var (model, curve) = (draft.Model, YieldCurve.Through(type.Points, type.Place));
        var (mask, name) = (model.MaskOf(0, [type.Code]), model.Themes[0].Codes[type.Code]);
        draft.Reader.Notices.AddRange(curve.LikelySlip is { } slip ? [new(NoticeKind.Doubtful, $"The yield of {Cell.Quote(name)} {slip}.")] : []);
        model.Yields["volume"].Add((mask, new Curve([.. curve.Ages], [.. curve.VolumesM3Ha], isByPeriod: false)));
        int least = type.Facts.TryGetValue(Least, out var age) ? int.Parse(age.Value, null) : options.MinHarvestAgeYears ?? throw new InputException(
            type.Place, $"the type {Cell.Quote(name)} has no least age for harvest.", $"Add --min-harvest-age YEARS, or a column {Least.Name}.");
        draft.Reader.Notices.AddRange(AgeSlips.OfHarvest(least, curve, name));
        model.Actions[0].Operable.Add((new Pattern(mask.Texts, [[type.Code], [0]]), new Operation(Operator.AtLeast, [new Reference(Reference.Age, type.Place), least], type.Place)));
        int next = !type.Facts.TryGetValue(Next, out var later) ? type.Code
            : model.Themes[0].CodeOf(Worded(later.Value)) ?? throw new InputException(later.Place, $"the yields have no type {Cell.Quote(later.Value)}.", "Add rows for it.");
        model.Actions[0].Transitions.Add(new(mask, null, [new(model.MaskOf(0, [next]), 1, type.Place)]));
        model.Species.AddRange(type.Facts.TryGetValue(Species, out var species) ? [new(name, species.Value)] : []);
    }

    private sealed record TypeRows(int Code, Place Place)
    {
        public List<YieldPoint> Points { get; } = [];

        public Dictionary<Column, (string Value, Place Place)> Facts { get; } = [];
    }
}
