using Heartwood.Numerics;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Budget;

/// <summary>Finds each stratum's yield rows, and makes one carbon curve for each set of rows in each spatial unit.</summary>
internal sealed class CurveFinder
{
    /// <summary>How each of its notices starts.</summary>
    public const string Subject = "The yield curve";

    private readonly ProjectBinding binding;
    private readonly Strata patterns = new();
    private readonly List<List<YieldRow>> sets = [];

    /// <summary>Where the patterns have a value. From the left, a value beats a wildcard, and they are tried in that order.</summary>
    private readonly bool[][] shapes;

    private readonly Dictionary<(int Set, int Unit), Source?> bySet = [];
    private readonly Dictionary<(int Stratum, int Unit), Source?> byStratum = [];

    public CurveFinder(ProjectBinding binding)
    {
        this.binding = binding;
        var distinct = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var row in binding.Project.Yields)
        {
            if (patterns.NumberOf(row.Pattern.Values) is var set && set == sets.Count)
            {
                sets.Add([]);
                distinct.Add(new(Array.ConvertAll(row.Pattern.Values, value => value == Strata.AnyValue ? 'w' : 'v')));
            }
            sets[set].Add(row);
        }
        shapes = [.. distinct.Select(shape => shape.Select(letter => letter == 'v').ToArray())];
    }

    /// <summary>What the curves made so far give cause to say.</summary>
    public IEnumerable<Notice> Notices
    {
        get
        {
            IEnumerable<Notice> Of(NoticeKind kind, Func<Source, bool> test, string what) => bySet.Values.OfType<Source>().Where(source => source.IsMade && test(source)).ToList() is [var first, ..] all
                ? [new(kind, $"{Subject} at {first.Place} {what}. That is so of {Text.Count(all.Count, "curve")}.")]
                : [];
            return
            [
                .. Of(NoticeKind.OutOfRange, source => source.Curve.HasNoBestFit, "has volume only in its last year or two, so its young biomass is ill defined and may differ from libcbm's by several t C/ha"),
                .. Of(NoticeKind.Doubtful, source => source.Components.Length == 0, "has no volume, so nothing grows on it, and land that starts on it has no soil either"),
                .. bySet.Values.OfType<Source>().SelectMany(source => source.Components).Select(part => part.Yield.LikelySlip).OfType<string>().Distinct()
                    .SelectMany(slip => Of(NoticeKind.Doubtful, source => Array.Exists(source.Components, part => part.Yield.LikelySlip == slip), slip)),
                .. Of(NoticeKind.Assumed, source => Array.Exists(source.Components, part => part.Yield.VolumesM3Ha[^1] == 0), "ends in zeros. As in libcbm, its last volume is taken to hold"),
            ];
        }
    }

    public bool Covers(int stratum) => SetOf(stratum) is not null;

    /// <summary>Null if the stratum has no yield rows, or after a fault.</summary>
    public Source? SourceOf(int stratum, SpatialUnit unit)
    {
        if (!byStratum.TryGetValue((stratum, unit.Id), out var source))
        {
            if (SetOf(stratum) is { } set && !bySet.TryGetValue((set, unit.Id), out source))
            {
                bySet[(set, unit.Id)] = source = NewSource(sets[set], unit);
            }
            byStratum[(stratum, unit.Id)] = source;
        }
        return source;
    }

    /// <summary>The curve of a stratum that is to grow. Null after a fault.</summary>
    /// <param name="stratum">The stratum.</param>
    /// <param name="unit">Where it is.</param>
    /// <param name="reachedAt">The row that leads to it.</param>
    public Source? Require(int stratum, SpatialUnit unit, Place reachedAt)
    {
        if (SourceOf(stratum, unit) is null && !Covers(stratum))
        {
            ReportMissing(stratum, reachedAt);
        }
        return SourceOf(stratum, unit);
    }

    public void ReportMissing(int stratum, Place reachedAt) => binding.Fault(
        reachedAt, $"stands of {binding.Project.Describe(binding.Strata[stratum])} have no yield curve.", "Add a row for them to the yield table. A ? there stands for any value. Or, if trees are planted there, give all of it a transition to their species.");

    /// <summary>Makes the curves that have been asked for, on all threads.</summary>
    public void MakeAll(int threads, CancellationToken cancellation) => Workers.Map([.. bySet.Values.OfType<Source>()], source => source.Curve, threads, null, cancellation);

    /// <summary>Faults each curve made so far whose equations broke down.</summary>
    public void CheckFinite()
    {
        foreach (var source in bySet.Values.OfType<Source>().Where(source => source.IsMade && !source.Curve.IsFinite))
        {
            binding.Fault(source.Place, $"the biomass equations of this curve's species give no number in {source.Unit.Name}.", "Map its species to one that is stocked.");
        }
    }

    private int? SetOf(int stratum)
    {
        int[] values = binding.Strata[stratum], key = new int[values.Length];
        foreach (bool[] shape in shapes)
        {
            for (int i = 0; i < key.Length; i++)
            {
                key[i] = shape[i] ? values[i] : Strata.AnyValue;
            }
            if (patterns.Find(key) is { } set)
            {
                return set;
            }
        }
        return null;
    }

    private Source? NewSource(List<YieldRow> rows, SpatialUnit unit)
    {
        var components = rows.Where(row => row.Yield.VolumesM3Ha.Any(volume => volume > 0)).Select(row => ComponentOf(row, unit)).ToList();
        return components.Contains(null) ? null : new([.. components.OfType<CurveComponent>()], unit, rows[0].Place);
    }

    private CurveComponent? ComponentOf(YieldRow row, SpatialUnit unit)
    {
        if (binding.Project.Mapping.Species.Names.ElementAtOrDefault(row.Species) is not { } mapped)
        {
            return null;
        }
        var known = binding.Parameters.Species;
        if (known.Find(mapped.Name) is not { } species)
        {
            binding.Lacks(mapped.Place, $"the species \"{mapped.Name}\"", mapped.Name, known.Names);
            return null;
        }
        if (species.EquationsIn(unit.Id) is not { } equations)
        {
            binding.Lacks(row.Place, $"\"{species.Name}\" in {unit.Name}");
            return null;
        }
        return new(species.IsSoftwood, equations, row.Yield);
    }

    /// <summary>All that a curve is made from. It is made when it is first wanted.</summary>
    internal sealed class Source(CurveComponent[] components, SpatialUnit unit, Place place)
    {
        private CarbonCurve? curve;

        public CurveComponent[] Components => components;

        public SpatialUnit Unit => unit;

        public Place Place => place;

        public bool IsMade => curve is not null;

        public CarbonCurve Curve => curve ??= new(components, unit);
    }
}
