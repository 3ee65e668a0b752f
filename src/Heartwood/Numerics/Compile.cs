using System.Runtime.CompilerServices;

namespace Heartwood.Numerics;

/// <summary>How hot code asks to be compiled.</summary>
internal static class Compile
{
    /// <summary>For an equation or operator that a kernel calls.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// For a hot loop. It is optimised at its first call, since unoptimised lane arithmetic is a call for each operator.
    /// Keep each one small: the compiler stops inlining in a method that has about a thousand temporaries.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
