using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees;

/// <summary>Walks a <see cref="TreeList"/> a vector at a time, passing over vectors with no trees.</summary>
internal struct LiveBlocks<T>
    where T : struct, ILanes<T>
{
    private readonly float[] perAcre;
    private readonly int end;
    private int start;

    [MethodImpl(Compile.Inline)]
    public LiveBlocks(float[] perAcre, int firstSlot, int end)
    {
        (this.perAcre, this.end) = (perAcre, end);
        start = (firstSlot & -T.Count) - T.Count;
    }

    public readonly int Current => start;

    [MethodImpl(Compile.Inline)]
    public readonly LiveBlocks<T> GetEnumerator() => this;

    [MethodImpl(Compile.Inline)]
    public bool MoveNext()
    {
        while ((start += T.Count) < end)
        {
            if (T.Any(T.Load(perAcre, start) > 0))
            {
                return true;
            }
        }

        return false;
    }
}
