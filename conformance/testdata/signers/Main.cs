using System;
using System.IO;
using System.Linq;
using System.Net;
using System.Reflection;
using System.Security.Cryptography;

/// <summary>Calls the C# signers; see README.md.</summary>
static class Program
{
    static void Main()
    {
        for (var line = Console.ReadLine(); line != null; line = Console.ReadLine())
        {
            var answer = Sign(line.Split(' ').Select(WebUtility.UrlDecode).ToArray());
            Console.WriteLine(string.Join(" ", answer.Select(WebUtility.UrlEncode)));
        }
    }

    static string[] Sign(string[] fields)
    {
        var method = Type.GetType(fields[0] + ".Signer").GetMethod("SignRequest");
        object secret = fields[3];
        if (method.GetParameters()[2].ParameterType == typeof(RSA))
        {
            // Mono reads no PEM, so the test leaves the same key here as XML.
            var key = RSA.Create();
            key.FromXmlString(File.ReadAllText("key.xml"));
            secret = key;
        }
        var parameters = Enumerable.Range(0, (fields.Length - 7) / 2).ToDictionary(i => fields[7 + 2 * i], i => fields[8 + 2 * i]);
        fields = fields.Select(field => field == "" ? null : field).ToArray();
        try
        {
            var arguments = new[] { fields[1], fields[2], secret, fields[4], parameters, fields[5], fields[6] };
            var request = (ValueTuple<string, string, string, string>)method.Invoke(null, arguments);
            return new[] { request.Item1, request.Item2, request.Item3, request.Item4 };
        }
        catch (TargetInvocationException error)
        {
            return new[] { "error", error.InnerException.Message };
        }
    }
}
