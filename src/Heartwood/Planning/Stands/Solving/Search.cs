using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>
/// Dynamic programming on merged states. States are merged after the thinning and before growth, so that growth is spent
/// only on a state that is kept, and a kept state is always a real tree list, never an average. No random numbers are used.
/// </summary>
internal sealed class Search(StandSetup setup, Workers<StageModel> workers)
{
    private const int Batch = 16;
    private const int Branches = StandSetup.Branches;

    private readonly int stages = setup.Problem.Stages, actions = setup.ActionsPct.Length;
    private readonly StandState start = setup.Start();
    private readonly StandState?[][] grown = setup.Workspace.Grown;

    /// <summary>One pass forward and back.</summary>
    /// <param name="budget">The most states to keep at a stage.</param>
    /// <param name="guide">The last pass's rule, which says where to look.</param>
    public SearchRule Pass(int budget, SearchRule? guide)
    {
        using var loans = setup.NewLoans();
        var (tables, mergings, values) = (new CandidateTable?[stages + 1], new Merging[stages], new double[stages][]);
        var first = tables[0] = new CandidateTable(1, actions, loans);
        first.Fill(0, workers.First, start, 0, 1, guide?.Maps[0]);
        for (int stage = 0; tables[stage] is { } table; stage++)
        {
            using var brief = setup.NewLoans();
            var merging = mergings[stage] = new Merging(table, budget, brief);
            int kept = merging.Kept.Length;
            Array.Resize(ref grown[stage % 2], Math.Max(grown[stage % 2].Length, kept));
            var step = new Step(stage, merging, values[stage] = new double[kept], tables[stage + 1] = stage + 1 < stages ? new(kept * Branches, actions, loans) : null, guide);
            workers.For(kept, (model, cell) => Advance(model, step, cell), Batch);
        }

        var maps = new ValueMap[stages];
        for (int stage = stages - 1; stage >= 0; stage--)
        {
            if (tables[stage + 1] is { } next)
            {
                var (map, own) = (maps[stage + 1], values[stage]);
                workers.For(own.Length, (_, cell) => own[cell] += FutureValue(next, map, cell), 8 * Batch);
            }

            maps[stage] = new ValueMap(mergings[stage], tables[stage]!, values[stage]);
        }

        return new(maps, setup.Valuation.Constant + BestWorth(first, maps[0], 0));
    }

    [MethodImpl(Compile.Inline)]
    private static double BestWorth(CandidateTable table, ValueMap map, int stand)
    {
        int from = stand * table.Actions, allowed = table.Allowed[stand];
        Worths worths = default;
        return map.Worth(table.Candidates.AsSpan(from, allowed), worths, out _, table.Cells.AsSpan(from, allowed));
    }

    /// <summary>Builds the tree list of a cell's kept candidate, runs it through the stage, and lists the candidates that follow.</summary>
    [MethodImpl(Compile.Kernel)]
    private void Advance(StageModel model, Step step, int cell)
    {
        var (stand, action) = Math.DivRem(step.Merging.Kept[cell], actions);
        var (parent, lastBranch) = Math.DivRem(stand, Branches);
        var source = step.Stage == 0 ? start : grown[(step.Stage - 1) % 2][parent]!;
        var state = grown[step.Stage % 2][cell] ??= setup.NewState();
        if (lastBranch == 0)
        {
            state.CopyFrom(source);
        }
        else
        {
            model.Burn(source, lastBranch, state);
        }

        model.Thin(state, setup.ActionsPct[action]);
        var growth = model.Grow(state);
        for (int branch = 0; branch < Branches; branch++)
        {
            if (setup.Chances[branch] is > 0 and var chance)
            {
                var end = model.End(state, growth, step.Stage, branch);
                step.Values[cell] += chance * end.Reward;
                step.Next?.Fill(cell * Branches + branch, model, end.State, step.Stage + 1, chance * step.Merging.Weights[cell], step.Guide?.Maps[step.Stage + 1]);
            }
        }
    }

    [MethodImpl(Compile.Kernel)]
    private double FutureValue(CandidateTable next, ValueMap map, int cell)
    {
        double value = 0;
        for (int branch = 0; branch < Branches; branch++)
        {
            value += setup.Chances[branch] > 0 ? setup.Chances[branch] * BestWorth(next, map, cell * Branches + branch) : 0;
        }

        return value;
    }

    private sealed record Step(int Stage, Merging Merging, double[] Values, CandidateTable? Next, SearchRule? Guide);

    [InlineArray(StandProblem.MostActions)]
    private struct Worths
    {
        private double first;
    }
}
