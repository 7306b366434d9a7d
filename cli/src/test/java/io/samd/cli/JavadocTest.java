package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Javadoc's own check would also ask for a tag on every parameter and result. */
class JavadocTest {
  @Test
  void everyPromisedClassAndMemberHasAComment() throws IOException {
    List<Path> sources =
        Stream.of("core", "bounds", "verify", "reports")
            .flatMap(module -> Manual.files(module + "/src/main/java", ".java").stream())
            .toList();
    assertThat(sources).isNotEmpty();
    assertThat(uncommented(sources)).isEmpty();
  }

  @Test
  void aMissingCommentIsFound(@TempDir Path folder) throws IOException {
    String source =
        """
        /** Said. */
        public interface A {
          void bare();
          /** Said. */ void said();
          @Internal void hidden();
          enum B { BARE }
        }
        """;
    assertThat(uncommented(List.of(Files.writeString(folder.resolve("A.java"), source))))
        .containsExactly("A.bare", "A.B", "A.B.BARE");
  }

  private static List<String> uncommented(List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      List<String> missing = new ArrayList<>();
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          visit(Trees.instance(task), new TreePath(new TreePath(unit), type), "", missing);
        }
      }
      return missing;
    }
  }

  private static void visit(Trees trees, TreePath path, String owner, List<String> missing) {
    Tree tree = path.getLeaf();
    ModifiersTree modifiers;
    String name;
    if (tree instanceof ClassTree type) {
      modifiers = type.getModifiers();
      name = owner + type.getSimpleName();
    } else if (tree instanceof MethodTree method) {
      modifiers = method.getModifiers();
      name = owner + method.getName();
    } else if (tree instanceof VariableTree field) {
      modifiers = field.getModifiers();
      name = owner + field.getName();
    } else {
      return;
    }
    boolean visible =
        modifiers.getFlags().contains(Modifier.PUBLIC)
            || (path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
                && !modifiers.getFlags().contains(Modifier.PRIVATE));
    if (!visible || modifiers.toString().matches("(?s).*@(Internal|Override)\\b.*")) {
      return;
    }
    if (trees.getDocComment(path) == null) {
      missing.add(name);
    }
    if (tree instanceof ClassTree type) {
      type.getMembers()
          .forEach(member -> visit(trees, new TreePath(path, member), name + ".", missing));
    }
  }
}
