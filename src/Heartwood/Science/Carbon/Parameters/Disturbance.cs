using System.Collections.Concurrent;

namespace Heartwood.Science.Carbon;

/// <summary>A kind of disturbance, and what it does in each spatial unit.</summary>
/// <param name="name">Its name in the parameters.</param>
/// <param name="matrixIn">Its matrix in a spatial unit, or null if it has none there.</param>
internal sealed class Disturbance(string name, Func<int, DisturbanceMatrix?> matrixIn)
{
    private readonly ConcurrentDictionary<int, DisturbanceMatrix?> matrices = [];

    public string Name => name;

    /// <summary>The number by which a project knows it.</summary>
    public int Number { get; private init; }

    /// <summary>The type of land that it leaves, if it changes the land's use.</summary>
    public int? LandType { get; init; }

    /// <summary>What growth is multiplied by in each year from its own, for softwoods and hardwoods. Only defoliators have any.</summary>
    public (double Softwood, double Hardwood)[] GrowthFactors { get; init; } = [];

    public DisturbanceMatrix? MatrixIn(SpatialUnit unit) => matrices.TryGetValue(unit.Id, out var matrix) ? matrix : matrices.GetOrAdd(unit.Id, matrixIn);

    /// <summary>The same kind as one of a project's types.</summary>
    /// <param name="number">The project's number for it.</param>
    /// <param name="rowsIn">The rows of its matrix that the study replaces in a spatial unit.</param>
    public Disturbance As(int number, Func<int, IReadOnlyList<Transfer>>? rowsIn = null) =>
        new(name, unit => rowsIn?.Invoke(unit) is { Count: > 0 } rows ? (matrixIn(unit) ?? new([])).With(rows) : matrixIn(unit)) { Number = number, LandType = LandType, GrowthFactors = GrowthFactors };
}
