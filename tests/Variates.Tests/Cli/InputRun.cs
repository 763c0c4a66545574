using System.CommandLine;
using System.Text;
using Variates.Cli;
using Variates.Cli.Commands;
using Variates.Cli.Files.Input;

namespace Variates.Tests.Cli;

/// <summary>What the reader made of some bytes that came down a pipe.</summary>
internal sealed record InputRun(double[] Values, DataSummary Summary, string Notes)
{
    public static InputRun Of(string text, string options = "", Support support = null) =>
        Of(Encoding.UTF8.GetBytes(text), options, support);

    public static InputRun Of(byte[] bytes, string options = "", Support support = null)
    {
        // This wrapper cannot seek, as a pipe cannot.
        using var input = new PeekedStream(new MemoryStream(bytes));
        using var error = new StringWriter { NewLine = "\n" };
        var data = new DataOptions(new StandardStreams(input, Stream.Null, error, false, false));
        var command = new Command("read");
        data.AddTo(command);
        DataColumn column = data.Read(command.Parse($"- {options}"), support ?? Support.Any);
        return new InputRun(column.Values.ToArray(), column.Summary, error.ToString());
    }

    public static void Refused(string cause, Func<InputRun> read) =>
        Assert.Contains(cause, Assert.Throws<UsageException>(read).Message);
}
