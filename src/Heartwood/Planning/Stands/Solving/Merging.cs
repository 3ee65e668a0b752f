using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>One stage's candidates split into cells, each of which one real candidate stands for.</summary>
internal sealed class Merging
{
    private const int Conditions = 3;

    /// <summary>Keeps the weight of a history with many fires from vanishing in single precision.</summary>
    private const double LeastWeight = 1e-20;

    private Vector256<float> mean, scale;

    /// <param name="table">The candidates. Their cells are filled in.</param>
    /// <param name="budget">The most cells.</param>
    /// <param name="loans">For working space, which is not needed afterwards.</param>
    public Merging(CandidateTable table, int budget, Loans loans)
    {
        var room = loans.Borrow<KdPoint>(table.Allowed.Length * table.Actions);
        Span<int> sizes = stackalloc int[Conditions];
        var points = room.AsSpan(0, Gather(table, room, sizes));
        Standardise(points);
        Tree = new KdTree(points, sizes, budget, loans);
        (Kept, Weights) = (new int[Tree.Cells.Count], new double[Tree.Cells.Count]);
        KeepNearestCentres(table, points);
    }

    public KdTree Tree { get; }

    /// <summary>By cell: the candidate that stands for it.</summary>
    public int[] Kept { get; }

    /// <summary>By cell: the sum of its candidates' weights.</summary>
    public double[] Weights { get; }

    [MethodImpl(Compile.Inline)]
    public Vector256<float> Position(in Candidate candidate) => (candidate.Descriptors - mean) * scale;

    /// <summary>Lists the candidates by condition. Weights are taken to the power 0.75, so that unlikely states get some attention.</summary>
    [MethodImpl(Compile.Kernel)]
    private static int Gather(CandidateTable table, KdPoint[] points, Span<int> sizes)
    {
        for (int stand = 0; stand < table.Allowed.Length; stand++)
        {
            foreach (ref readonly var candidate in table.Candidates.AsSpan(stand * table.Actions, table.Allowed[stand]))
            {
                sizes[(int)candidate.Condition]++;
            }
        }

        Span<int> next = [0, sizes[0], sizes[0] + sizes[1]];
        for (int stand = 0; stand < table.Allowed.Length; stand++)
        {
            for (int id = stand * table.Actions, end = id + table.Allowed[stand]; id < end; id++)
            {
                ref readonly var candidate = ref table.Candidates[id];
                double root = Math.Sqrt(table.Weights[id]);
                points[next[(int)candidate.Condition]++] = new() { Position = candidate.Descriptors, Weight = (float)(root * Math.Sqrt(root) + LeastWeight), Id = id };
            }
        }

        return next[^1];
    }

    [MethodImpl(Compile.Kernel)]
    private void Standardise(Span<KdPoint> points)
    {
        Vector256<float> sum = default, squares = default;
        float weight = 0;
        foreach (ref readonly var point in points)
        {
            sum += point.Position * point.Weight;
            weight += point.Weight;
        }

        mean = sum / weight;
        foreach (ref readonly var point in points)
        {
            squares += (point.Position - mean) * (point.Position - mean) * point.Weight;
        }

        scale = Vector256<float>.One / (Vector256.Sqrt(squares / weight) + mean * 0.001f + Vector256.Create(1e-6f));
        foreach (ref var point in points)
        {
            point.Position = (point.Position - mean) * scale;
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void KeepNearestCentres(CandidateTable table, Span<KdPoint> points)
    {
        for (int cell = 0; cell < Kept.Length; cell++)
        {
            var (start, count, centre) = Tree.Cells[cell];
            (float nearest, Kept[cell]) = (float.MaxValue, points[start].Id);
            foreach (ref readonly var point in points.Slice(start, count))
            {
                float distance = Vector256.Dot(point.Position - centre, point.Position - centre);
                if (distance < nearest)
                {
                    (nearest, Kept[cell]) = (distance, point.Id);
                }

                table.Cells[point.Id] = cell;
                Weights[cell] += table.Weights[point.Id];
            }
        }
    }
}
