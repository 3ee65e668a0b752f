namespace Heartwood.Planning.Estate;

/// <summary>What has happened to an estate, period by period. Period 0 is the start, and has no flows.</summary>
internal sealed class History(Estate estate)
{
    public Estate Estate => estate;

    /// <summary>At the end of each period.</summary>
    public List<Dictionary<AreaClass, double>> Land { get; } = [estate.Start()];

    public List<List<Flow>> Flows { get; } = [[]];

    /// <summary>The period that is to come.</summary>
    public int Next => Land.Count;

    /// <summary>Runs a period: the actions, then fire on the land that they leave alone, then ageing.</summary>
    /// <param name="actions">Together they take no more of a class than there is.</param>
    /// <param name="burntShare">The share that burns.</param>
    public void Advance(IEnumerable<Flow> actions, double burntShare)
    {
        var (period, left) = (Next, new Dictionary<AreaClass, double>(Land[^1]));
        var (flows, next) = (new List<Flow>(), new Dictionary<AreaClass, double>(left.Count));
        foreach (var (treatment, area) in actions)
        {
            left[treatment.Source] -= area;
            estate.Treat(treatment, area, flows, next);
        }
        foreach (var (land, area) in left)
        {
            // What rounding leaves of a class that was wholly treated is no land.
            if (area > 1e-12 * Land[^1][land] && estate.Options(land, period)[0] is var rest)
            {
                double burnt = rest.Action is null ? burntShare * area : 0;
                estate.Treat(rest, area - burnt, flows, next);
                if (burnt > 0)
                {
                    estate.Treat(estate.Burning(land), burnt, flows, next);
                }
            }
        }
        Flows.Add(flows);
        Land.Add(next);
    }

    public double Sum(Quantity quantity, int period) => Sum(new Reading(quantity, period));

    public double Sum(Reading reading) =>
        (reading.Quantity.Treated is null ? 0 : Flows[reading.Period].Sum(flow => flow.AreaHa * reading.Of(estate, flow.Treatment)))
        + (reading.Quantity.Standing is null ? 0 : Land[reading.Period].Sum(land => land.Value * reading.Of(estate, land.Key)));
}
