using System.Runtime.InteropServices;

namespace Variates.Cli;

/// <summary>
/// Runs an action when a signal is about to end the process. The signal then takes its course, so a run that is
/// blocked on a full pipe stops too, and a calling shell sees that it was interrupted.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private static readonly PosixSignal[] Signals =
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly PosixSignalRegistration[] registrations;

    private Interruption(Action action) =>
        registrations = [.. Signals.Select(signal => PosixSignalRegistration.Create(signal, _ => action()))];

    public static Interruption Watch(Action action) => new(action);

    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());
}
