using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>
/// Fire as Vanderberg (2011) has it: one weather, no shelter and no crown fire, with one share of all trees killed. That share is his
/// Table 3.5, which is worked out here from the regime's moderate weather. Threads share one.
/// </summary>
internal sealed class ThesisFire
{
    public const double WindAdjustmentFactor = 0.4;

    /// <summary>The table's rows are 50 to 200 ft, and its columns crown ratios of 0.2 to 0.8.</summary>
    private const int Classes = 7;

    /// <summary>The Douglas-fir equation does not use it.</summary>
    private const double AnyDbhCm = 50;

    private readonly Fuel[] cells = new Fuel[FuelMatrix.Cells];

    public ThesisFire(FireRegime regime)
    {
        for (int cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = Array.Find(cells, known => known?.Model == regime.Fuels[cell]) ?? new Fuel(regime.Fuels[cell], regime);
        }
    }

    /// <summary>The fire that a stand faces.</summary>
    public Patch Expose(TreeList trees, StandCondition condition, Stocking stocking, out float killedShare)
    {
        double heights = 0, records = 0;
        foreach (int slot in trees.ThickestFirst)
        {
            (heights, records) = trees.PerAcre[slot] > 0 ? (heights + trees.HeightFt[slot], records + 1) : (heights, records);
        }
        double heightFt = records > 0 ? heights / records : 1, crownRatio = 1 - (0.554 * heightFt + 0.045 * TreeList.BasalAreaFactor * stocking.SquaredDbhIn2 - 1.771) / heightFt;
        int cell = FuelMatrix.Index(
            stocking.IsAtLeast(210) ? DensityClass.Closed : DensityClass.Open, condition, stocking.QmdIn <= 5 ? SizeClass.Small : stocking.QmdIn <= 9 ? SizeClass.Medium : SizeClass.Large);

        // A stand takes the next height up, and the next crown ratio down.
        var fuel = cells[cell];
        killedShare = fuel.Killed[(int)Math.Clamp(Math.Ceiling(heightFt / 25) - 2, 0, Classes - 1), (int)Math.Clamp(Math.Ceiling(10 * crownRatio) - 3, 0, Classes - 1)] * fuel.Attack.BurnedShare;
        return new(cell, 1, (float)fuel.Fire.IntensityKwM, (float)(fuel.Fire.ScorchHeightM / Units.MetresPerFoot), FireType.Surface, 0, (float)fuel.Fire.SpreadMMin, fuel.Attack);
    }

    private sealed class Fuel
    {
        public Fuel(FuelModel model, FireRegime regime)
        {
            (Model, Fire) = (model, SurfaceFire.Of(model, regime.Moderate, regime.SlopePct, WindAdjustmentFactor));
            Attack = regime.Suppression is { } crews ? AttackOutcome.Of(FuelAttack.Of(regime, crews, Severity.Moderate, model, WindAdjustmentFactor).Outcome, crews) : AttackOutcome.Unfought;
            for (int row = 0; row < Classes; row++)
            {
                for (int column = 0; column < Classes; column++)
                {
                    var tree = TreeMortality.Of(Species.DouglasFir, AnyDbhCm, 25 * (row + 2) * Units.MetresPerFoot, (column + 2) / 10.0, Fire.ScorchHeightM);
                    Killed[row, column] = (float)Math.Round(tree.BehavePlus5Probability, 2);
                }
            }
        }

        public FuelModel Model { get; }

        public SurfaceFire Fire { get; }

        public AttackOutcome Attack { get; }

        public float[,] Killed { get; } = new float[Classes, Classes];
    }
}
