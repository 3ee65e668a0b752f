using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Heartwood.Numerics;

/// <summary>A weighted point in eight dimensions.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal struct KdPoint
{
    public Vector256<float> Position;
    public float Weight;

    /// <summary>The caller's number for it.</summary>
    public int Id;
}

/// <summary>A cell's points: a range of the array that the tree was built on, and their weighted centre.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct KdCell(int Start, int Count, Vector256<float> Centre);

/// <summary>
/// Splits weighted points into cells. It keeps taking the cell with the greatest weighted sum of squared deviations, and
/// cuts it at the mean of the dimension that contributes most. So heavy points end up alone, and light ones share.
/// </summary>
internal sealed class KdTree
{
    private readonly Node[] nodes;
    private readonly int[] roots;
    private int nodeCount;

    /// <param name="points">Sorted by group. They are reordered so that each cell's stand together.</param>
    /// <param name="groupSizes">The sizes of groups that never share a cell.</param>
    /// <param name="mostCells">The budget.</param>
    /// <param name="loans">For working space.</param>
    [MethodImpl(Compile.Kernel)]
    public KdTree(Span<KdPoint> points, ReadOnlySpan<int> groupSizes, int mostCells, Loans loans)
    {
        nodes = new Node[2 * (Math.Min(mostCells, points.Length) + groupSizes.Length)];
        roots = new int[groupSizes.Length];
        var (ranges, spare) = (loans.Borrow<KdCell>(nodes.Length), loans.Borrow<KdPoint>(points.Length));
        var widest = new PriorityQueue<int, float>(nodes.Length);
        int cells = 0;
        for (int group = 0, start = 0; group < groupSizes.Length; start += groupSizes[group++])
        {
            roots[group] = groupSizes[group] == 0 ? nodes.Length - 1 : Add(points, start, groupSizes[group], points[start].Position, ranges, widest);
            cells += groupSizes[group] == 0 ? 0 : 1;
        }

        while (cells < mostCells && widest.TryDequeue(out int parent, out _))
        {
            var (start, count, centre) = ranges[parent];
            int low = Partition(points.Slice(start, count), nodes[parent].Axis, nodes[parent].Cut, spare);
            if (low > 0 && low < count)
            {
                nodes[parent].Low = Add(points, start, low, centre, ranges, widest);
                Add(points, start + low, count - low, centre, ranges, widest);
                cells++;
            }
        }

        var leaves = loans.Borrow<KdCell>(cells);
        Cells = new(leaves, 0, cells);
        for (int node = 0, cell = 0; node < nodeCount; node++)
        {
            if (nodes[node].Low == 0)
            {
                (leaves[cell], nodes[node]) = (ranges[node], Node.Leaf(node, cell));
                cell++;
            }
        }

        nodes[^1] = Node.Leaf(nodes.Length - 1, -1);
    }

    /// <summary>They last as long as the loans.</summary>
    public ArraySegment<KdCell> Cells { get; }

    /// <summary>
    /// Finds the cells of a few positions; -1 where the group had no points. They go down the tree abreast, so that
    /// the waits for their nodes overlap.
    /// </summary>
    /// <param name="positions">The positions.</param>
    /// <param name="groupsThenCells">Each one's group on the way in, and its cell on the way out.</param>
    [MethodImpl(Compile.Kernel)]
    public void Find(Span<Vector256<float>> positions, Span<int> groupsThenCells)
    {
        var all = nodes;
        foreach (ref int place in groupsThenCells)
        {
            place = roots[place];
        }

        for (int moved = 1; moved != 0;)
        {
            moved = 0;
            for (int i = 0; i < groupsThenCells.Length; i++)
            {
                ref readonly var node = ref all[groupsThenCells[i]];
                int next = node.Low + (Coordinate(ref positions[i], node.Axis) > node.Cut ? 1 : 0);
                (moved, groupsThenCells[i]) = (moved | (next ^ groupsThenCells[i]), next);
            }
        }

        foreach (ref int place in groupsThenCells)
        {
            place = all[place].Cell;
        }
    }

    [MethodImpl(Compile.Inline)]
    private static float Coordinate(ref Vector256<float> position, int axis) =>
        Unsafe.Add(ref Unsafe.As<Vector256<float>, float>(ref position), axis & (Vector256<float>.Count - 1));

    /// <summary>Moves the points at or below the cut to the front. Each is written to both sides, because a branch would be a coin toss.</summary>
    [MethodImpl(Compile.Kernel)]
    private static int Partition(Span<KdPoint> points, int axis, float cut, Span<KdPoint> spare)
    {
        int low = 0, high = 0;
        foreach (ref var point in points)
        {
            int isHigh = Coordinate(ref point.Position, axis) > cut ? 1 : 0;
            spare[high] = point;
            points[low] = point;
            (low, high) = (low + 1 - isHigh, high + isHigh);
        }

        spare[..high].CopyTo(points[low..]);
        return low;
    }

    /// <summary>Adds a leaf. Deviations are taken from a point nearby, <paramref name="origin"/>, to keep their digits in single precision.</summary>
    [MethodImpl(Compile.Kernel)]
    private int Add(Span<KdPoint> points, int start, int count, Vector256<float> origin, KdCell[] ranges, PriorityQueue<int, float> widest)
    {
        Vector256<float> sum = default, squares = default;
        float weight = 0;
        foreach (ref readonly var point in points.Slice(start, count))
        {
            var deviation = point.Position - origin;
            sum += deviation * point.Weight;
            squares += deviation * point.Weight * deviation;
            weight += point.Weight;
        }

        var offset = sum / weight;
        var spread = squares - offset * sum;
        int axis = 0;
        for (int i = 1; i < Vector256<float>.Count; i++)
        {
            axis = spread[i] > spread[axis] ? i : axis;
        }

        ranges[nodeCount] = new(start, count, origin + offset);
        nodes[nodeCount] = new() { Axis = axis, Cut = (origin + offset)[axis] };
        if (count > 1 && spread[axis] > 0)
        {
            widest.Enqueue(nodeCount, -Vector256.Sum(spread));
        }

        return nodeCount++;
    }

    private struct Node
    {
        public int Axis;
        public float Cut;

        /// <summary>The lower child, with the upper next to it.</summary>
        public int Low;
        public int Cell;

        /// <summary>A leaf leads to itself, so a search needs no branch to stop at it.</summary>
        public static Node Leaf(int index, int cell) => new() { Cut = float.PositiveInfinity, Low = index, Cell = cell };
    }
}
