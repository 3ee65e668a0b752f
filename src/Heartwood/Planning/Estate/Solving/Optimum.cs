using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Estate;

/// <summary>
/// The solution of some rows over an estate's decisions. As in Model II of Johnson and Scheurman (1977), only a decision at which paths
/// meet has a row, and a column is a path from one such to the next.
/// </summary>
internal sealed class Optimum
{
    /// <summary>A reading that is in more rows than this gets a variable of its own, which keeps the land's columns short.</summary>
    private const int MostFolded = 1;

    private readonly LinearProgram program = new();
    private readonly SparseSum sum = new();
    private readonly DecisionGraph graph;
    private readonly ProgramSolution solution;

    /// <summary>For each decision, its row; -1 if it is on one path only.</summary>
    private readonly int[] rowOf;

    /// <summary>For each path, the row of the junction that it starts from.</summary>
    private readonly List<int> homes = [];

    /// <summary>The choices on the way to the column that is being made, each with the share of a hectare that gets to it.</summary>
    private readonly List<(Entry[] Choice, double Share)> path = [];

    public Optimum(History history, EstateProgram source, (Linear Gain, IReadOnlyList<ProgramRow> Rows) problem, double burntShare, CancellationToken cancellation)
    {
        var (gain, rows) = problem;
        var uses = UsesOf([gain, .. rows.Select(row => row.Sum)]);
        var counted = uses.Where(use => use.Key is Reading && use.Value.Count(entry => entry.Index > 0) > MostFolded).Select((use, i) => (use.Key, Index: rows.Count + 1 + i)).ToDictionary();
        var readings = uses.Where(use => use.Key is Reading).Select(use => (Reading: (Reading)use.Key, counted.TryGetValue(use.Key, out int index) ? [new Entry(index, 1)] : use.Value.ToArray()));
        graph = new(history, source, burntShare, readings.ToLookup(use => use.Reading.Period), rows.Count + counted.Count + 1, cancellation);

        double[] given = new double[graph.FirstIndex + graph.Decisions.Count];
        Array.ForEach(graph.Start, entry => given[entry.Index] = entry.Value);
        for (int index = 1; index < graph.FirstIndex; index++)
        {
            var (bound, kind) = index <= rows.Count ? (-given[index] - rows[index - 1].Sum.Constant, rows[index - 1].Kind) : (-given[index], ConstraintKind.Equal);
            program.AddRow(kind == ConstraintKind.AtMost ? double.NegativeInfinity : bound, kind == ConstraintKind.AtLeast ? double.PositiveInfinity : bound);
        }
        rowOf = [.. Junctions(given).Select((isJunction, i) => isJunction ? program.AddRow(given[graph.FirstIndex + i], given[graph.FirstIndex + i]) : -1)];
        var junctions = graph.Decisions.FindAll(decision => RowOf(decision.Index) >= 0);
        junctions.ForEach(junction => AddPaths(junction, junction, 1));

        Dictionary<Variable, int> columns = [];
        foreach (var (unknown, use) in uses.Where(use => use.Key is Variable || counted.ContainsKey(use.Key)))
        {
            if (unknown is Variable variable)
            {
                columns[variable] = program.ColumnCount;
            }
            AddColumn([.. use, .. counted.TryGetValue(unknown, out int index) ? [new Entry(index, -1)] : Array.Empty<Entry>()], unknown is Variable { IsFree: false } ? 0 : double.NegativeInfinity);
        }

        solution = new Sifting(program, homes).Solve(cancellation);
        int column = 0;
        junctions.ForEach(junction => ReadPaths(junction, 1, ref column));
        (Gain, Variables) = (solution.Objective + given[0] + gain.Constant, columns.ToDictionary(pair => pair.Key, pair => solution.Columns[pair.Value]));
    }

    public ProgramStatus Status => solution.Status;

    public double Gain { get; }

    public IReadOnlyDictionary<Variable, double> Variables { get; }

    /// <summary>What the gain rises by for each unit by which a row's limit does.</summary>
    public double ShadowPrice(int row) => solution.Duals[row];

    public IEnumerable<Flow> Actions(History history) => graph.Actions(history.Land[^1], history.Next);

    /// <summary>What one more hectare of each of today's classes would add to the gain.</summary>
    public Dictionary<AreaClass, double> LandValues()
    {
        double[] prices = [1, .. solution.Duals.Take(graph.FirstIndex - 1).Select(dual => -dual), .. new double[graph.Decisions.Count]];
        double Worth(Entry[] entries) => entries.Sum(entry => prices[entry.Index] * entry.Value);
        graph.Decisions.ForEach(decision => prices[decision.Index] = decision.Choices.Max(Worth));
        return graph.Futures.ToDictionary(pair => pair.Key, pair => Worth(pair.Value));
    }

    private static Dictionary<object, List<Entry>> UsesOf(Linear[] sums)
    {
        Dictionary<object, List<Entry>> uses = [];
        foreach (var (index, sum) in sums.Index())
        {
            foreach (var (unknown, multiple) in sum.Terms.Where(term => term.Value != 0))
            {
                uses.TryAdd(unknown, []);
                uses[unknown].Add(new(index, multiple));
            }
        }
        return uses;
    }

    private int RowOf(int index) => index < graph.FirstIndex ? index - 1 : rowOf[index - graph.FirstIndex];

    /// <summary>A path cannot fork, so of the decisions that one choice leads to, all but one are junctions too.</summary>
    [MethodImpl(Compile.Kernel)]
    private IEnumerable<bool> Junctions(double[] given)
    {
        int[] ways = Array.ConvertAll(given, area => area > 0 ? 2 : 0);
        foreach (var choice in graph.Decisions.SelectMany(decision => decision.Choices))
        {
            foreach (var entry in choice)
            {
                ways[entry.Index]++;
            }
        }
        foreach (var choice in graph.Decisions.SelectMany(decision => decision.Choices))
        {
            for (int i = 0, onward = 0; i < choice.Length; i++)
            {
                ways[choice[i].Index] += choice[i].Index >= graph.FirstIndex && ways[choice[i].Index] == 1 && onward++ > 0 ? 1 : 0;
            }
        }
        return ways.Skip(graph.FirstIndex).Select(count => count != 1);
    }

    /// <summary>The decision that a choice leads on to within its path, if any.</summary>
    [MethodImpl(Compile.Inline)]
    private (Decision? Decision, double Share) Onward(Entry[] choice)
    {
        foreach (var (index, share) in choice)
        {
            if (index >= graph.FirstIndex && RowOf(index) < 0)
            {
                return (graph.Decisions[index - graph.FirstIndex], share);
            }
        }
        return default;
    }

    [MethodImpl(Compile.Kernel)]
    private void AddPaths(Decision junction, Decision decision, double share)
    {
        foreach (var choice in decision.Choices)
        {
            path.Add((choice, share));
            if (Onward(choice) is ({ } next, var part))
            {
                AddPaths(junction, next, share * part);
            }
            else
            {
                sum.Add([new(junction.Index, -1)], 1);
                path.ForEach(step => sum.Add(step.Choice, step.Share));
                AddColumn(sum.Take(), 0);
                homes.Add(RowOf(junction.Index));
            }
            path.RemoveAt(path.Count - 1);
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void AddColumn(Entry[] entries, double least)
    {
        program.AddColumn(entries is [(0, var gain), ..] ? gain : 0, least);
        foreach (var (index, value) in entries)
        {
            if (RowOf(index) is >= 0 and int row)
            {
                // A junction's row is what leaves it less what comes to it.
                program.Add(row, index < graph.FirstIndex ? value : -value);
            }
        }
    }

    /// <summary>Goes through the paths in the order that they were made, and returns the area that sets out on them.</summary>
    [MethodImpl(Compile.Kernel)]
    private double ReadPaths(Decision decision, double share, ref int column)
    {
        double all = 0;
        for (int choice = 0; choice < decision.Choices.Length; choice++)
        {
            double area = Onward(decision.Choices[choice]) is ({ } next, var part) ? ReadPaths(next, share * part, ref column) : Math.Max(0, solution.Columns[column++]);
            decision.AreasHa[choice] = share * area;
            all += area;
        }
        return all;
    }
}
