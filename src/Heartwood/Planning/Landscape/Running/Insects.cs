using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>An outbreak, in its years.</summary>
internal sealed class Insects : IDisturbanceAgent
{
    private readonly Forest forest;
    private readonly Outbreak outbreak;
    private readonly NaturalDisturbance attack;

    public Insects(Forest forest, Losses losses, Outbreak outbreak, RandomStream random)
    {
        Func<int, bool> isHost = part => outbreak.Hosts[forest.Units[part]] && forest.AgeOf(part) >= outbreak.MinAge;
        (this.forest, this.outbreak, attack) = (forest, outbreak, new([(outbreak.Cells, outbreak.Share)], (_, cell) => losses.Kill(cell, Cause.Insects, isHost), random));
    }

    public void Act()
    {
        if (forest.Year >= outbreak.Years.First && forest.Year <= outbreak.Years.Last)
        {
            attack.Act();
        }
    }
}
