namespace Heartwood.Science.Fire;

/// <summary>What a fire does in a canopy (Scott and Reinhardt 2001).</summary>
public enum FireType
{
    /// <summary>It stays on the ground.</summary>
    Surface,

    /// <summary>It torches trees, but cannot run from crown to crown.</summary>
    Passive,

    /// <summary>It cannot climb into the crowns here, but a crown fire from outside would run through them.</summary>
    Conditional,

    /// <summary>It climbs into the crowns and runs through them.</summary>
    Active,
}
