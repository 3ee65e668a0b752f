using Heartwood.Numerics;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands;

/// <summary>Grows a stand with ORGANON under a given schedule of thinnings, with no fire.</summary>
public static class StandGrower
{
    /// <summary>Fills in missing heights and crowns, then thins and grows five years at a time.</summary>
    /// <exception cref="InputException">A thinning falls after the end of the run.</exception>
    public static Projection Grow(Stand stand, GrowthProblem problem) => Grow(stand, problem, VectorPaths.Widest);

    internal static Projection Grow(Stand stand, GrowthProblem problem, VectorPath path)
    {
        problem.CheckWhole();
        var layout = new StandLayout(stand, FillingIn.Complete(stand));
        return new(stand, problem, path.Run(new Growing(layout, problem)), GrowthNotices.For(stand, layout, problem.Years));
    }

    private sealed class Growing(StandLayout layout, GrowthProblem problem) : ILaneWork<List<ProjectionYear>>
    {
        public List<ProjectionYear> Run<T>()
            where T : struct, ILanes<T>
        {
            var equations = layout.Blocks<T>();
            var organon = new Organon<T>(layout, equations);
            var thinning = new ThinningFromBelow<T>(layout, equations);
            var trees = layout.Start();
            List<ProjectionYear> years = [];
            for (var (next, died) = (0, 0.0); ;)
            {
                bool thins = next < problem.Thinnings.Count && problem.Thinnings[next].Year == trees.Year;
                var harvest = thins ? thinning.Cut(trees, problem.Thinnings[next++].BasalAreaPct / 100) : default;
                years.Add(new(trees.Year, StandTotals.Of(trees, equations), harvest, died, problem.KeepsTrees ? LiveTree.AllOf(trees, layout) : []));
                if (trees.Year == problem.Years)
                {
                    return years;
                }

                died = organon.Step(trees, continues: trees.Year > 0 && !thins).Died;
            }
        }
    }
}
