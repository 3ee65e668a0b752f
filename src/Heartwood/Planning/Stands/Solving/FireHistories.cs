using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>
/// The tree of fire histories on which a policy is judged: all of them where that is possible, or else a random draw.
/// A node is a decision. Nodes are numbered depth first, so the futures of a node are those from it up to its <see cref="Node.End"/>.
/// </summary>
internal sealed class FireHistories
{
    /// <summary>Enough for 12 stages of three branches.</summary>
    private const int MostNodes = 300_000;

    private readonly double[] chances;
    private readonly int stages;
    private readonly RandomStream? random;
    private Node[] nodes;

    private FireHistories(StandProblem problem, RandomStream? random, Node[] room)
    {
        (chances, stages, this.random, nodes) = (problem.BranchChances(), problem.Stages, random, room);
        Drawn = random is null ? 0 : problem.Histories;
        NodesAt = new int[stages];
        Grow(0, 1, 0);
    }

    public int Count { get; private set; }

    /// <summary>By stage: how many nodes it has.</summary>
    public int[] NodesAt { get; }

    /// <summary>How many histories were drawn; 0 if the tree holds them all.</summary>
    public int Drawn { get; }

    public ref readonly Node this[int node]
    {
        [MethodImpl(Compile.Inline)]
        get => ref nodes[node];
    }

    public static bool CanWalkAll(int branches, int stages) => NodesIn(branches, stages) <= MostNodes;

    public static FireHistories For(StandProblem problem, string standId, Loans loans)
    {
        int branches = problem.PossibleBranches();
        return CanWalkAll(branches, problem.Stages)
            ? new(problem, null, loans.Borrow<Node>((int)NodesIn(branches, problem.Stages)))
            : new(problem, new RandomStream(problem.Seed, standId), new Node[problem.Histories]);
    }

    private static double NodesIn(int branches, int stages) => Enumerable.Range(0, stages).Sum(stage => Math.Pow(branches, stage));

    /// <summary>Histories with at most one fire are always present, if need be with no weight, because the policy table shows them.</summary>
    [MethodImpl(Compile.Kernel)]
    private int Grow(int stage, double weight, int fires)
    {
        if (Count == nodes.Length)
        {
            Array.Resize(ref nodes, 2 * Count);
        }

        int index = Count++;
        NodesAt[stage]++;
        Node node = new() { Stage = stage, Weight = weight };
        Share(weight, node.BranchWeights);
        for (int branch = 0; branch < StandSetup.Branches; branch++)
        {
            int firesAfter = fires + Math.Min(branch, 1);
            bool follows = chances[branch] > 0 && (random is null || node.BranchWeights[branch] > 0 || firesAfter <= 1);
            node.Next[branch] = !follows ? Node.Absent : stage + 1 < stages ? Grow(stage + 1, node.BranchWeights[branch], firesAfter) : Node.Horizon;
        }

        node.End = Count;
        nodes[index] = node;
        return index;
    }

    [MethodImpl(Compile.Inline)]
    private void Share(double weight, Span<double> branchWeights)
    {
        for (int branch = 0; branch < branchWeights.Length && random is null; branch++)
        {
            branchWeights[branch] = weight * chances[branch];
        }

        for (int history = (int)Math.Round(weight * Drawn); history > 0; history--)
        {
            double draw = random!.Next();
            branchWeights[draw < chances[2] ? 2 : draw < chances[2] + chances[1] ? 1 : 0] += 1.0 / Drawn;
        }
    }

    public struct Node
    {
        /// <summary>In <see cref="Next"/>: the branch is not in the tree.</summary>
        public const int Absent = -1;

        /// <summary>In <see cref="Next"/>: the branch ends at the horizon. No node leads to the root, so its number is free.</summary>
        public const int Horizon = 0;

        public int Stage, End;

        /// <summary>The chance of the history that leads here.</summary>
        public double Weight;

        /// <summary>The chance of that history and then each branch.</summary>
        public InlineArray3<double> BranchWeights;
        public InlineArray3<int> Next;
    }
}
