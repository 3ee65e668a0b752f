namespace Heartwood.Science.Fire;

/// <summary>What last happened to a stand, which decides its surface fuel.</summary>
public enum StandCondition
{
    /// <summary>Neither thinned in this stage nor burnt in the last.</summary>
    Undisturbed,

    /// <summary>Thinned at the start of this stage.</summary>
    Thinned,

    /// <summary>Burnt at the end of the last stage, and not thinned since.</summary>
    Burnt,
}

/// <summary>How crowded a stand is, for choosing its surface fuel. The classes blend between density indices of 180 and 240.</summary>
public enum DensityClass
{
    /// <summary>A stand density index above 210.</summary>
    Closed,

    /// <summary>A stand density index up to 210.</summary>
    Open,
}

/// <summary>A stand's quadratic mean diameter, for choosing its surface fuel. The classes blend over 2 in at each edge.</summary>
public enum SizeClass
{
    /// <summary>Under 5 in (12.7 cm).</summary>
    Small,

    /// <summary>From 5 to 9 in.</summary>
    Medium,

    /// <summary>Over 9 in (22.9 cm).</summary>
    Large,
}

/// <summary>The surface fuel model for each density, condition and size of stand.</summary>
public sealed class FuelMatrix
{
    internal const int Cells = 18;

    private readonly FuelModel[] cells;

    private FuelMatrix(FuelModel[] cells) => this.cells = cells;

    /// <summary>
    /// The matrix of Vanderberg (2011), Table 3.3. Its closed stands have litter that never torches, whatever their ladder
    /// fuel, and its open ones have slash.
    /// </summary>
    public static FuelMatrix Thesis { get; } = Of("SH4 TL3 TL3  SH6 TU1 TU1  SH6 TU1 TU1  TU5 SH4 SB1  SH5 SH6 SB2  SH5 SH6 SB2");

    /// <summary><see cref="Thesis"/>, with timber litter and understory (FM10) under larger trees until a fire lightens it (TU1).</summary>
    public static FuelMatrix Standard { get; } = Of("SH4 FM10 FM10  SH6 FM10 FM10  SH6 TU1 TU1  TU5 SH4 FM10  SH5 SH6 FM10  SH5 SH6 TU1");

    /// <summary>The fuel model of one cell.</summary>
    public FuelModel this[DensityClass density, StandCondition condition, SizeClass size] => cells[CheckedIndex(density, condition, size)];

    /// <summary>Each of its fuel models once.</summary>
    internal IEnumerable<FuelModel> Models => cells.Distinct();

    internal FuelModel this[int index] => cells[index];

    /// <summary>A copy with one cell replaced.</summary>
    public FuelMatrix With(DensityClass density, StandCondition condition, SizeClass size, FuelModel fuel)
    {
        FuelModel[] copy = [.. cells];
        copy[CheckedIndex(density, condition, size)] = fuel;
        return new(copy);
    }

    internal static int Index(DensityClass density, StandCondition condition, SizeClass size) => 9 * (int)density + 3 * (int)condition + (int)size;

    private static int CheckedIndex(DensityClass density, StandCondition condition, SizeClass size) =>
        Index(Bounds.Named(density, nameof(density)), Bounds.Named(condition, nameof(condition)), Bounds.Named(size, nameof(size)));

    private static FuelMatrix Of(string codes) => new(Array.ConvertAll(codes.Split(' ', StringSplitOptions.RemoveEmptyEntries), FuelModel.Named));
}
