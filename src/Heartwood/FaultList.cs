namespace Heartwood;

/// <summary>Gathers the faults of an input, so that a user can mend them all in one go.</summary>
internal sealed class FaultList
{
    private const int MostListed = 20;

    private readonly List<Fault> listed = [];

    /// <summary>Its faults are here already, should it be caught and added.</summary>
    private InputException? thrown;

    public int Count { get; private set; }

    public void Add(Place place, string problem, string fix)
    {
        if (Count++ < MostListed)
        {
            listed.Add(new Fault(place, problem, fix));
        }
    }

    /// <summary>Takes over the faults of <paramref name="error"/>, moved to <paramref name="place"/> if one is given.</summary>
    public void Add(InputException error, Place? place = null)
    {
        if (error == thrown)
        {
            return;
        }
        foreach (var fault in error.Faults)
        {
            Add(place ?? fault.Place, fault.Problem, fault.Fix);
        }

        Count += error.Unlisted;
    }

    public void ThrowIfAny()
    {
        if (Count > 0)
        {
            throw thrown = new InputException([.. listed], Count - listed.Count);
        }
    }
}
