using Heartwood.Numerics;
using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Benchmarks;

/// <summary>Ten stages at an 80-year interval on all cores, in a process that has already compiled the solver.</summary>
internal static class SolverBenchmark
{
    public static void Run(IReadOnlyList<Stand> stands, int rounds)
    {
        Console.WriteLine($"{stands.Count} stands on {Environment.ProcessorCount} cores; seconds a stand");
        foreach (var path in Timing.Paths)
        {
            foreach (var objective in Enum.GetValues<Objective>())
            {
                var problem = new StandProblem { Fire = FireRegime.Every(80), Objective = objective, Path = path };
                StandOptimizer.Solve(stands[0], problem);
                var seconds = Enumerable.Range(0, rounds).Select(_ => Timing.Seconds(() => StandOptimizer.SolveAll(stands, problem)) / stands.Count);
                Console.WriteLine($"  {path.Name(),-17} {Text.Word(objective),-7} {Timing.Summary(seconds, "0.000")}");
            }
        }
    }
}
