using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Estate;

/// <summary>A moment at which some land has a choice. Land of any class that has just the same choices and future shares it.</summary>
/// <param name="choices">For each, what a hectare adds to the gain (index 0), to each row (from 1), and to later decisions (beyond those).</param>
internal sealed class Decision(Entry[][] choices) : IEquatable<Decision>
{
    public Entry[][] Choices => choices;

    /// <summary>Its index in the choices of earlier decisions.</summary>
    public int Index { get; set; }

    /// <summary>The area that takes each choice, once that has been solved for.</summary>
    public double[] AreasHa => field ??= new double[choices.Length];

    public bool Equals(Decision? other) => other?.Choices.Length == choices.Length && choices.Zip(other.Choices).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second));

    public override bool Equals(object? obj) => Equals(obj as Decision);

    [MethodImpl(Compile.Kernel)]
    public override int GetHashCode()
    {
        long hash = 0;
        foreach (var choice in choices)
        {
            foreach (var (index, value) in choice)
            {
                hash = (long)ulong.RotateLeft((ulong)(hash * 1_000_003 + index + BitConverter.DoubleToInt64Bits(value)), 17);
            }
        }
        return hash.GetHashCode();
    }
}

/// <summary>
/// The periods ahead of an estate, cut down to its decisions. Classes that cannot be reached are never made, land with no choice is
/// folded into what leads to it, and decisions that are alike are merged.
/// </summary>
internal sealed class DecisionGraph
{
    private readonly History history;
    private readonly EstateProgram program;
    private readonly double burntShare;
    private readonly SparseSum sum = new();
    private readonly HashSet<Decision> distinct = [];

    /// <summary>For each period to come, the decision of each class that has one.</summary>
    private readonly Dictionary<int, Dictionary<AreaClass, Decision>> byPeriod = [];

    /// <param name="history">The estate so far.</param>
    /// <param name="program">It may exclude some actions.</param>
    /// <param name="burntShare">Of the land that is left alone in a period.</param>
    /// <param name="uses">What a unit of each reading adds to the gain and to the rows.</param>
    /// <param name="firstIndex">The first index that is free for decisions.</param>
    /// <param name="cancellation">Stops it.</param>
    public DecisionGraph(History history, EstateProgram program, double burntShare, ILookup<int, (Reading Reading, Entry[] Use)> uses, int firstIndex, CancellationToken cancellation)
    {
        (this.history, this.program, this.burntShare, FirstIndex) = (history, program, burntShare, firstIndex);
        var layers = Reach(cancellation);
        var later = layers[^1].ToDictionary(land => land, _ => Array.Empty<Entry>());
        for (int period = Estate.Periods; period >= history.Next; period--)
        {
            cancellation.ThrowIfCancellationRequested();
            later = WorkBack(period, layers[period - history.Next], later, [.. uses[period]]);
        }
        Futures = later;
        foreach (var (land, area) in history.Land[^1])
        {
            sum.Add(later[land], area);
        }
        Start = sum.Take();
    }

    public int FirstIndex { get; }

    /// <summary>The latest first.</summary>
    public List<Decision> Decisions { get; } = [];

    /// <summary>What a hectare of each of today's classes leads to.</summary>
    public Dictionary<AreaClass, Entry[]> Futures { get; }

    /// <summary>The same for all of today's land.</summary>
    public Entry[] Start { get; }

    private Estate Estate => history.Estate;

    /// <summary>What the solution does to some land in a period.</summary>
    public IEnumerable<Flow> Actions(Dictionary<AreaClass, double> areas, int period)
    {
        foreach (var (land, area) in areas)
        {
            if (byPeriod[period].TryGetValue(land, out var decision) && decision.AreasHa.Sum() is > 0 and var all)
            {
                var options = Options(land, period);
                for (int choice = 1; choice < options.Length; choice++)
                {
                    if (decision.AreasHa[choice] > 1e-11 * all)
                    {
                        yield return new(options[choice], area * (decision.AreasHa[choice] / all));
                    }
                }
            }
        }
    }

    private Treatment[] Options(AreaClass land, int period) => program.Excluded.Count == 0 ? Estate.Options(land, period)
        : [.. Estate.Options(land, period).Where((option, i) => i == 0 || !program.Excluded.Any(rule => rule.Action == option.Action && rule.Periods.Contains(period, Estate.Periods)))];

    /// <summary>The classes that there can be at the start of each period to come, and at the end of the last.</summary>
    [MethodImpl(Compile.Kernel)]
    private List<HashSet<AreaClass>> Reach(CancellationToken cancellation)
    {
        List<HashSet<AreaClass>> layers = [[.. history.Land[^1].Keys]];
        for (int period = history.Next; period <= Estate.Periods; period++)
        {
            cancellation.ThrowIfCancellationRequested();
            HashSet<AreaClass> next = new(layers[^1].Count);
            foreach (var land in layers[^1])
            {
                foreach (var option in Options(land, period))
                {
                    foreach (var (result, _) in option.Results)
                    {
                        next.Add(Estate.Older(result));
                    }
                    if (option.Action is null && burntShare > 0)
                    {
                        next.Add(Estate.Older(Estate.Burning(land).Results[0].Class));
                    }
                }
            }
            layers.Add(next);
        }
        return layers;
    }

    /// <summary>From what each class leads to at the end of a period, what each leads to at its start.</summary>
    [MethodImpl(Compile.Kernel)]
    private Dictionary<AreaClass, Entry[]> WorkBack(int period, HashSet<AreaClass> layer, Dictionary<AreaClass, Entry[]> later, (Reading Reading, Entry[] Use)[] uses)
    {
        void Add(Treatment treatment, double share)
        {
            foreach (var (reading, use) in uses)
            {
                sum.Add(use, share * reading.Of(Estate, treatment));
            }
            foreach (var (result, part) in treatment.Results)
            {
                sum.Add(later[Estate.Older(result)], share * part);
            }
        }

        foreach (var land in Array.Exists(uses, use => use.Reading.Quantity.Standing is not null) ? later.Keys.ToArray() : [])
        {
            ref var future = ref CollectionsMarshal.GetValueRefOrNullRef(later, land);
            sum.Add(future, 1);
            foreach (var (reading, use) in uses)
            {
                sum.Add(use, reading.Of(Estate, land));
            }
            future = sum.Take();
        }
        var (now, decisions) = (new Dictionary<AreaClass, Entry[]>(layer.Count), byPeriod[period] = []);
        foreach (var land in layer)
        {
            var options = Options(land, period);
            var choices = new Entry[options.Length][];
            for (int i = 0; i < options.Length; i++)
            {
                double burnt = options[i].Action is null ? burntShare : 0;
                Add(options[i], 1 - burnt);
                if (burnt > 0)
                {
                    Add(Estate.Burning(land), burnt);
                }
                choices[i] = sum.Take();
            }
            now[land] = choices.Length == 1 ? choices[0] : [new((decisions[land] = Merged(new(choices))).Index, 1)];
        }
        return now;
    }

    private Decision Merged(Decision decision)
    {
        if (distinct.TryGetValue(decision, out var same))
        {
            return same;
        }
        decision.Index = FirstIndex + Decisions.Count;
        distinct.Add(decision);
        Decisions.Add(decision);
        return decision;
    }
}
