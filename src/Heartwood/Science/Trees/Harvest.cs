namespace Heartwood.Science.Trees;

/// <summary>What a thinning takes from a hectare. The default value is no thinning.</summary>
/// <param name="TreesPerHa">Trees cut.</param>
/// <param name="BasalAreaM2Ha">Their basal area.</param>
/// <param name="VolumeM3Ha">Their total stem volume, whatever their size.</param>
/// <param name="CarbonTHa">Their aboveground carbon.</param>
/// <param name="StemWoodCarbonTHa">The part of that carbon which is stem wood.</param>
/// <param name="LargestDbhCm">The diameter limit: every thinner tree is cut, and some or all of this size.</param>
public readonly record struct Harvest(
    double TreesPerHa, double BasalAreaM2Ha, double VolumeM3Ha, double CarbonTHa, double StemWoodCarbonTHa, double LargestDbhCm);
