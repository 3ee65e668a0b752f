namespace Heartwood.Planning.Landscape;

/// <summary>Square cells in rows from the top left. A cell's number is its row times the columns, plus its column.</summary>
/// <param name="Columns">Cells across.</param>
/// <param name="Rows">Cells down.</param>
/// <param name="Left">The west edge, in the map's own unit.</param>
/// <param name="Top">The north edge, likewise.</param>
/// <param name="CellSize">A cell's side, likewise.</param>
/// <param name="MetresPerUnit">The size of that unit.</param>
internal sealed record Grid(int Columns, int Rows, double Left, double Top, double CellSize, double MetresPerUnit = 1)
{
    public const int MostCells = 60_000_000;

    /// <summary>Steps to the neighbours, clockwise from north. Those at even places share a side.</summary>
    public static (int Across, int Down)[] Steps { get; } = [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];

    public int Cells => Columns * Rows;

    public double CellM => CellSize * MetresPerUnit;

    public double CellHa => CellM * CellM / Units.SquareMetresPerHectare;

    public (double X, double Y) CentreOf(int cell) => (Left + (cell % Columns + 0.5) * CellSize, Top - (cell / Columns + 0.5) * CellSize);

    /// <summary>-1 off the grid.</summary>
    public int CellAt(int column, int row) => (uint)column < (uint)Columns && (uint)row < (uint)Rows ? row * Columns + column : -1;

    /// <summary>The cell one of <see cref="Steps"/> away; -1 off the grid.</summary>
    public int Neighbour(int cell, int step) => Math.DivRem(cell, Columns) is var (row, column) ? CellAt(column + Steps[step].Across, row + Steps[step].Down) : -1;
}

/// <summary>A name for each cell, or for none.</summary>
/// <param name="Cells">Each cell's place in <paramref name="Names"/>, or -1.</param>
/// <param name="Names">They may be user text.</param>
internal sealed record Zoning(int[] Cells, string[] Names);
