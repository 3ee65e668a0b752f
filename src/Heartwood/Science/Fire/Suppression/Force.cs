namespace Heartwood.Science.Fire;

/// <summary>Resources as they come and go at one fire. Times are minutes from the report.</summary>
internal sealed class Force
{
    private readonly (FireResource Resource, double From, double To)[] shifts;

    /// <summary>Each time at which someone arrives or leaves, and the production in m/min from then on.</summary>
    private readonly (double Time, double Production)[] changes;

    public Force(IReadOnlyList<FireResource> resources, double delayMin)
    {
        shifts = [.. resources.Select(resource => (resource, resource.ArrivalMin + delayMin, resource.ArrivalMin + delayMin + resource.DurationMin))];
        double[] times = [.. shifts.SelectMany(shift => new[] { shift.From, shift.To }).Distinct().Order()];
        changes = Array.ConvertAll(times, time => (time, shifts.Where(shift => shift.From <= time && time < shift.To).Sum(shift => shift.Resource.ProductionMH) / 60));
    }

    public double LastDepartureMin => changes.Length == 0 ? 0 : changes[^1].Time;

    public double ProductionAt(double time) => Array.FindLast(changes, change => change.Time <= time).Production;

    /// <summary>The next arrival or departure, of which there must be one.</summary>
    public double NextChangeAfter(double time) => Array.Find(changes, change => change.Time > time).Time;

    /// <summary>The first time, from <paramref name="earliest"/> on, at which the force changes to more than a given production.</summary>
    public double? NextStrongerThan(double production, double earliest) =>
        Array.FindIndex(changes, change => change.Time >= earliest && change.Production > production) is >= 0 and int index ? changes[index].Time : null;

    public int UsedBy(double time) => shifts.Count(shift => shift.From < time);

    /// <summary>A resource that has not arrived costs nothing.</summary>
    public double CostBy(double time) =>
        shifts.Where(shift => shift.From < time).Sum(shift => shift.Resource.FixedCost + shift.Resource.HourlyCost * (Math.Min(time, shift.To) - shift.From) / 60);
}
