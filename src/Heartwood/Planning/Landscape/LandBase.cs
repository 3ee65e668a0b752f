using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>What may be done with some land.</summary>
internal enum LandStatus : byte
{
    Harvestable,

    /// <summary>It is not worth logging, or is left standing within blocks.</summary>
    NonContributing,
    Netdown,
    Protected,

    /// <summary>It has been cleared for a road.</summary>
    Road,
}

/// <summary>
/// A scenario's land at the start. A cell has two parts, each with its own age and carbon: the share that could be harvested, and the
/// rest. The first is numbered twice the cell, and the second one more.
/// </summary>
internal sealed class LandBase
{
    private readonly LandscapeModel model;

    public LandBase(LandscapeModel model, LandscapeScenario scenario, int seed)
    {
        (this.model, AreasHa, Statuses) = (model, new double[2 * model.Grid.Cells], new LandStatus[2 * model.Grid.Cells]);
        Rules = [.. model.Rules.Where(rule => scenario.IsAmong(rule.Scenarios))];
        var netdowns = model.Netdowns.Where(netdown => scenario.IsAmong(netdown.Scenarios)).OrderBy(netdown => !netdown.IsProtected).ToList();

        double[] open = Split();
        netdowns.FindAll(netdown => netdown.IsProtected).ForEach(netdown => Remove(netdown, seed));
        Steps.Add(Tally("Not harvestable", cell => Statuses[2 * cell] == LandStatus.Protected ? 0 : model.Grid.CellHa - open[cell]));
        Steps.Add(Tally("Retained within blocks", cell => Statuses[2 * cell] == LandStatus.Protected ? 0 : open[cell] - AreasHa[2 * cell]));
        netdowns.FindAll(netdown => !netdown.IsProtected).ForEach(netdown => Remove(netdown, seed));
        Array.ForEach(Array.FindAll(Rules, rule => rule.Kind == CoverKind.NoHarvest), rule => Steps.Add(Tally(rule.Name, cell => rule.Zones.Cells[cell] >= 0 ? Reserve(cell) : 0)));
        Array.ForEach(Array.FindAll(Rules, rule => rule.Kind == CoverKind.OldGrowth), Recruit);
        Steps.Add(Tally("Harvestable", Open));
    }

    public double[] AreasHa { get; }

    public LandStatus[] Statuses { get; }

    public CoverRule[] Rules { get; }

    public List<NetdownStep> Steps { get; } = [];

    /// <summary>Harvestable if any of it is.</summary>
    public LandStatus StatusOf(int cell) => Statuses[AreasHa[2 * cell] > 0 ? 2 * cell : 2 * cell + 1];

    /// <summary>The area of a cell that may be cut.</summary>
    public double Open(int cell) => Statuses[2 * cell] == LandStatus.Harvestable ? AreasHa[2 * cell] : 0;

    /// <summary>Returns each cell's harvestable area before any trees are retained.</summary>
    private double[] Split()
    {
        double[] open = new double[model.Grid.Cells], bare = new double[model.Management.Names.Length + 1];
        for (int cell = 0; cell < open.Length; cell++)
        {
            if (model.CellUnits[cell] is >= 0 and int unit)
            {
                open[cell] = model.Units[unit].MinHarvestAge is null ? 0 : model.Grid.CellHa * (model.Harvestable?[cell] ?? 1);
                AreasHa[2 * cell] = open[cell] * (1 - model.Units[unit].RetainedShare);
                (AreasHa[2 * cell + 1], Statuses[2 * cell + 1]) = (model.Grid.CellHa - AreasHa[2 * cell], LandStatus.NonContributing);
            }
            else if (model.IsMapped[cell])
            {
                bare[model.Management.Cells[cell] is >= 0 and int management ? management : ^1] += model.Grid.CellHa;
            }
        }
        Steps.Add(new("Not forest", bare));
        return open;
    }

    private NetdownStep Tally(string name, Func<int, double> areaOf)
    {
        double[] areas = new double[model.Management.Names.Length + 1];
        for (int cell = 0; cell < model.Grid.Cells; cell++)
        {
            if (model.CellUnits[cell] >= 0)
            {
                areas[model.Management.Cells[cell]] += areaOf(cell);
            }
        }
        return new(name, areas);
    }

    /// <summary>A cell's draw goes by the netdown's name, so it is the same in every scenario that has it.</summary>
    private void Remove(Netdown netdown, int seed)
    {
        var random = new RandomStream(seed, $"netdown {netdown.Name}");
        Steps.Add(Tally(netdown.Name, cell => netdown.Cells?[cell] == false || random.Ahead(cell) >= netdown.Share ? 0 : netdown.IsProtected ? Protect(cell) : Reserve(cell)));
    }

    private double Protect(int cell)
    {
        double taken = Statuses[2 * cell] == LandStatus.Protected ? 0 : model.Grid.CellHa;
        Statuses[2 * cell] = Statuses[2 * cell + 1] = LandStatus.Protected;
        return taken;
    }

    private double Reserve(int cell)
    {
        double taken = Open(cell);
        Statuses[2 * cell] = Statuses[2 * cell] == LandStatus.Harvestable ? LandStatus.Netdown : Statuses[2 * cell];
        return taken;
    }

    /// <summary>
    /// Section 2.4.3 of Fall (2011). All forest that will not be cut counts toward a target, whatever its age, and the oldest harvestable
    /// land makes up the rest. Until that is old, the rule itself keeps other old forest standing.
    /// </summary>
    private void Recruit(CoverRule rule)
    {
        double[] wanted = new double[rule.Zones.Names.Length], taken = new double[model.Grid.Cells];
        int[] cells = [.. Enumerable.Range(0, model.Grid.Cells).Where(cell => model.CellUnits[cell] >= 0 && rule.Zones.Cells[cell] >= 0)];
        Array.ForEach(cells, cell => wanted[rule.Zones.Cells[cell]] += (rule.Shares[rule.Zones.Cells[cell]] - 1) * model.Grid.CellHa + Open(cell));
        foreach (int cell in cells.OrderByDescending(cell => model.Ages[cell]))
        {
            wanted[rule.Zones.Cells[cell]] -= taken[cell] = wanted[rule.Zones.Cells[cell]] > 1e-9 && Open(cell) > 0 ? Reserve(cell) : 0;
        }
        Steps.Add(Tally($"Recruited for {rule.Name}", cell => taken[cell]));
    }
}
