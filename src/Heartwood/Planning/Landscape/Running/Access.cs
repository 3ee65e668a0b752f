using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>Each cell's nearest road or water, kept up to date as roads are built.</summary>
internal sealed class Access
{
    private readonly Grid grid;
    private readonly int[] nearest, squares;
    private readonly Queue<int> wave = new();

    private Access(Grid grid, int[] nearest, int[] squares) => (this.grid, this.nearest, this.squares) = (grid, nearest, squares);

    /// <summary>Null if a landscape has no road or water.</summary>
    public static Access? Of(LandscapeModel model)
    {
        var access = new Access(model.Grid, new int[model.Grid.Cells], [.. Enumerable.Repeat(int.MaxValue, model.Grid.Cells)]);
        int[] sources = [.. Enumerable.Range(0, model.Grid.Cells).Where(cell => model.Roads?[cell] == true || model.Water?[cell] == true)];
        access.Add(sources, double.PositiveInfinity, null);
        return sources.Length > 0 ? access : null;
    }

    public Access Copy() => new(grid, [.. nearest], [.. squares]);

    /// <summary>The square of the distance, in cells.</summary>
    public int SquareOf(int cell) => squares[cell];

    /// <summary>The cells on the straight line from a cell's nearest source to it, both included.</summary>
    public int[] LineTo(int cell)
    {
        var ((fromRow, fromColumn), (row, column)) = (Math.DivRem(nearest[cell], grid.Columns), Math.DivRem(cell, grid.Columns));
        int steps = Math.Max(Math.Abs(row - fromRow), Math.Abs(column - fromColumn));
        int[] line = new int[steps + 1];
        for (int i = 0; i <= steps; i++)
        {
            line[i] = steps == 0 ? cell : grid.CellAt(fromColumn + (int)Math.Round((double)i * (column - fromColumn) / steps), fromRow + (int)Math.Round((double)i * (row - fromRow) / steps));
        }
        return line;
    }

    /// <summary>Each cell passes its source on to the neighbours that it is nearer for.</summary>
    /// <param name="sources">New cells of road.</param>
    /// <param name="reachM">Beyond this, a cell keeps the source that it has.</param>
    /// <param name="nearer">Is told of each cell that gets a nearer one, with the square that it had.</param>
    [MethodImpl(Compile.Kernel)]
    public void Add(ReadOnlySpan<int> sources, double reachM, Action<int, int>? nearer)
    {
        double most = Math.Min(int.MaxValue - 1, Math.Pow(reachM / grid.CellM + 1, 2));
        void Offer(int cell, int source, long square)
        {
            if (square < squares[cell] && square <= most)
            {
                int before = squares[cell];
                (nearest[cell], squares[cell]) = (source, (int)square);
                wave.Enqueue(cell);
                nearer?.Invoke(cell, before);
            }
        }
        foreach (int source in sources)
        {
            Offer(source, source, 0);
        }
        while (wave.TryDequeue(out int cell))
        {
            var ((row, column), (sourceRow, sourceColumn)) = (Math.DivRem(cell, grid.Columns), Math.DivRem(nearest[cell], grid.Columns));
            foreach (var (across, down) in Grid.Steps)
            {
                if (grid.CellAt(column + across, row + down) is >= 0 and int next && (column + across - sourceColumn, row + down - sourceRow) is var (x, y))
                {
                    Offer(next, nearest[cell], (long)x * x + (long)y * y);
                }
            }
        }
    }
}
