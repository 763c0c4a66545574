using System.Text;
using Variates.Cli;

namespace Variates.Tests.Cli;

/// <summary>What one run of the tool, inside this process, left behind.</summary>
internal sealed record ToolRun(int Status, byte[] Output, string Error)
{
    public string Text => Encoding.UTF8.GetString(Output);

    public string[] Lines => Text.Split('\n')[..^1];

    /// <summary>Runs a command line that is split at spaces, followed by arguments that are not.</summary>
    public static ToolRun Of(string line, params string[] more) => Of(line, terminal: false, more);

    public static ToolRun Of(string line, bool terminal, params string[] more) => Run([], line, terminal, more);

    /// <summary>Runs a command line with text, in UTF-8, on its standard input.</summary>
    public static ToolRun Fed(string input, string line, params string[] more) =>
        Fed(Encoding.UTF8.GetBytes(input), line, more);

    public static ToolRun Fed(byte[] input, string line, params string[] more) =>
        Run(input, line, terminal: false, more);

    private static ToolRun Run(byte[] bytes, string line, bool terminal, string[] more)
    {
        using var input = new MemoryStream(bytes);
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        string[] arguments = [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more];
        int status = Tool.Run(arguments, new StandardStreams(input, output, error, terminal, terminal));
        return new ToolRun(status, output.ToArray(), error.ToString());
    }

    public ToolRun Succeeded()
    {
        Assert.Equal((0, ""), (Status, Error));
        return this;
    }

    public void Failed(int status, string cause)
    {
        Assert.Contains(cause, Error);
        Assert.Matches(@"\Avariates: [^\n]+\n\z", Error);
        Assert.Equal(status, Status);
        Assert.Empty(Output);
    }
}
