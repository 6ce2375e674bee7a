/** Each program is run before and after its secrets are extracted, and must print the same. */
import { expect, test } from "vitest";
import { bareEnvironment, runBare } from "../support/guard.js";
import { condaPrograms, debianPackages } from "../support/programs.js";
import { REPOSITORY, repository } from "../support/project.js";
import { make, token } from "../support/secrets.js";

const JAVA = ["javac", "default-jdk-headless"];
const SPRING_JARS = ["spring3-core", "spring3-beans", "commons-logging", "snakeyaml"]
  .map((name) => `/usr/share/java/${name}.jar`)
  .join(":");
const spring = (load) => ({
  "Main.java": `import org.springframework.core.env.*;
    import org.springframework.core.io.*;
    public class Main { public static void main(String[] a) throws Exception {
      var settings = new StandardEnvironment();
      ${load}
      settings.getPropertySources().addFirst(new PropertiesPropertySource("app", loaded));
      for (var name : new String[] { "pay.key", "pay.password", "db.url" }) System.out.println(settings.getProperty(name));
    } }`,
});

/** § is a whole string, ¶ a password with marks, and ¤ a part of a URL. */
const PROGRAMS = [
  {
    file: "a.js",
    text: "const apiKey = \"§\", password = '¶';\nconsole.log(apiKey, password, `postgres://app:¤@db.acme.io/${1 + 1}`.toString());",
    run: "node a.js",
  },
  {
    file: "a.ts",
    text: 'const apiKey: string = "§";\nconst password: string = \'¶\';\nconsole.log(apiKey, password, "postgres://app:¤@db.acme.io/a");',
    run: `${REPOSITORY}/node_modules/.bin/tsc --strict --skipLibCheck --types node --typeRoots ${REPOSITORY}/node_modules/@types --outDir $HOME a.ts && node $HOME/a.js`,
  },
  {
    file: "a.py",
    needs: ["python3", "python3"],
    text: '"""Pays."""\nAPI_KEY = b"§"\npassword = \'¶\'\nprint(API_KEY.decode(), password, f"postgres://app:¤@db.acme.io/{1 + 1}".strip())',
    run: "python3 a.py",
  },
  {
    file: "a.rb",
    needs: ["ruby", "ruby"],
    text: 'API_KEY = "§"\npassword = \'¶\'\nputs API_KEY, password, "postgres://app:¤@db.acme.io/#{1 + 1}".strip',
    run: "ruby a.rb",
  },
  {
    file: "a.php",
    needs: ["php", "php-cli"],
    text: '<?php\n$apiKey = "§";\n$password = \'¶\';\n$n = 2;\necho $apiKey, $password, "postgres://app:¤@db.acme.io/$n";',
    run: "php a.php",
  },
  {
    file: "a.go",
    needs: ["go", "golang-go"],
    text: 'package main\n\nimport "fmt"\n\nvar apiKey = "§"\n\nfunc main() {\n\tpassword := `¶`\n\tfmt.Println(apiKey, password, []byte("postgres://app:¤@db.acme.io/a")[0], "postgres://app:¤@db.acme.io/a")\n}',
    run: "go run a.go",
  },
  {
    file: "Main.java",
    needs: JAVA,
    text: 'public class Main {\n  static final String API_KEY = "§";\n  public static void main(String[] a) {\n    String password = "¶";\n    System.out.println(API_KEY + password + "postgres://app:¤@db.acme.io/a".trim());\n  }\n}',
    run: "java Main.java",
  },
  {
    file: "a.kts",
    needs: ["kotlinc", "kotlin"],
    text: 'val apiKey: String = "§"\nval password = """¶"""\nprintln(apiKey + password + "postgres://app:¤@db.acme.io/${1 + 1}".trim())',
    run: "cp a.kts $HOME/a.kt && sed -i '1s/^/fun main() {/; $s/$/}/' $HOME/a.kt && kotlinc $HOME/a.kt -include-runtime -d $HOME/a.jar && java -jar $HOME/a.jar",
  },
  {
    file: "A.cs",
    needs: ["mcs", "mono-mcs"],
    text: 'class A {\n  static readonly string ApiKey = "§";\n  static void Main() {\n    var password = @"¶";\n    System.Console.WriteLine(ApiKey + password + $"postgres://app:¤@db.acme.io/{1 + 1}".Trim());\n  }\n}',
    run: "mcs -out:$HOME/a.exe A.cs && mono $HOME/a.exe",
  },
  {
    file: "a.rs",
    needs: ["/usr/bin/rustc", "rustc"],
    text: 'fn keep(text: &\'static str) -> &\'static str { text }\nfn main() {\n    let api_key = keep("§");\n    let password: String = "¶".to_string();\n    println!("{} {} {}", api_key, password, "postgres://app:¤@db.acme.io/a".trim());\n}',
    run: "/usr/bin/rustc -o $HOME/a a.rs && $HOME/a",
  },
  {
    file: "a.sh",
    text: "api_key=§\npassword='¶'\necho \"$api_key $password\"\ncat <<END\npostgres://app:¤@db.acme.io/$((1 + 1))\nEND",
    run: "sh a.sh",
  },
  {
    file: "application.properties",
    needs: ["/usr/share/java/spring3-beans.jar", "libspring-beans-java", "libyaml-snake-java", JAVA[1]],
    text: "pay.key=§\npay.password = ¶\ndb.url=postgres://app:¤@db.acme.io/a",
    beside: spring(
      'var loaded = org.springframework.core.io.support.PropertiesLoaderUtils.loadProperties(new FileSystemResource("application.properties"));',
    ),
    run: `java -cp ${SPRING_JARS} Main.java`,
  },
  {
    file: "application.yml",
    needs: ["/usr/share/java/snakeyaml.jar", "libspring-beans-java", "libyaml-snake-java", JAVA[1]],
    text: "pay:\n  key: §\n  password: '¶'\ndb:\n  url: \"postgres://app:¤@db.acme.io/a\"",
    beside: spring(`var yaml = new org.springframework.beans.factory.config.YamlPropertiesFactoryBean();
      yaml.setResources(new FileSystemResource("application.yml"));
      var loaded = yaml.getObject();`),
    run: `java -cp ${SPRING_JARS} Main.java`,
  },
];

function sameAfterExtract({ file, text, beside, run }, load) {
  const values = { "§": token(), "¶": make("<alnum:8>#&;<alnum:8>*!"), "¤": make("<alnum:20>") };
  const project = repository({ ...beside, [file]: `${text.replace(/[§¶¤]/g, (mark) => values[mark])}\n` });
  const output = (command) => {
    const { status, stdout, stderr } = project.exec("sh", ["-c", command], { env: bareEnvironment() });
    expect(status, stderr).toBe(0);
    return stdout;
  };
  const before = output(run);
  const { status, stdout } = runBare(project, ["extract", file]);
  expect(status, stdout).toBe(0);
  for (const value of Object.values(values)) {
    expect(before).toContain(value);
    expect(project.read(file)).not.toContain(value);
  }
  expect(output(load + run)).toBe(before);
}

test.each(PROGRAMS)("$file gets the same values", (program) => {
  if (program.needs) debianPackages(...program.needs);
  sameAfterExtract(program, "set -a; . ./.env; ");
});

test("Compose gets the same values, and reads the env file by itself", () => {
  const text = `services:
  app:
    image: app
    environment:
      - API_KEY=§
      - DATABASE_URL=postgres://app:¤@db.acme.io/a
  mail:
    image: mail
    environment: { SMTP_PASSWORD: "¶" }`;
  const run = `${condaPrograms("docker-compose")}/docker-compose -p a config`;
  sameAfterExtract({ file: "compose.yml", text, run }, "");
});
