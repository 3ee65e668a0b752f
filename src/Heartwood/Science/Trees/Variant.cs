namespace Heartwood.Science.Trees;

/// <summary>The regional variants of the ORGANON growth model.</summary>
public enum Variant
{
    /// <summary>Southwest Oregon: mixed conifers and evergreen hardwoods.</summary>
    Swo,

    /// <summary>Northwest Oregon: Douglas-fir and western hemlock.</summary>
    Nwo,
}
