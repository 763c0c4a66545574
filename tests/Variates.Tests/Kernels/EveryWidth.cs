using Variates.Numerics;

namespace Variates.Tests.Kernels;

/// <summary>Runs a kernel at each width that this processor has, not only the widest.</summary>
internal static class EveryWidth
{
    public static void Run(IKernel kernel, Action check)
    {
        Run<Lanes1>(true);
        Run<Lanes128>(Lanes128.IsSupported);
        Run<Lanes256>(Lanes256.IsSupported);
        Run<Lanes512>(Lanes512.IsSupported);

        void Run<T>(bool supported)
            where T : struct, ILanes<T>
        {
            if (!supported)
                return;
            kernel.Run<T>();
            check();
        }
    }
}
