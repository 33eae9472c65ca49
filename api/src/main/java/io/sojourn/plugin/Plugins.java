package io.sojourn.plugin;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** The plugins that a class loader can see. Each service is loaded once, when first wanted. */
public final class Plugins {
  private static final Plugins INSTALLED = new Plugins(Plugins.class.getClassLoader());

  private final ClassLoader loader;
  private final Map<Class<?>, List<?>> loaded = new HashMap<>();

  private Plugins(ClassLoader loader) {
    this.loader = loader;
  }

  /** Returns the plugins on the class path or module path that Sojourn itself is on. */
  public static Plugins installed() {
    return INSTALLED;
  }

  /** Returns the plugins that this loader and its parents can see. */
  public static Plugins from(ClassLoader loader) {
    return new Plugins(loader);
  }

  /**
   * Returns every provider of a service, in order of name.
   *
   * @throws ModelException if one cannot be loaded, or two have the same name
   */
  @SuppressWarnings("unchecked") // each list is stored under the type of its elements
  public synchronized <P extends Plugin> List<P> all(Class<P> service) {
    List<?> providers = loaded.get(service);
    if (providers == null) {
      providers = load(service);
      loaded.put(service, providers);
    }
    return (List<P>) providers;
  }

  /**
   * Returns the provider of that name.
   *
   * @param what the service in words, for the error: "distribution"
   */
  public <P extends Plugin> P named(Class<P> service, String what, String name) {
    for (P provider : all(service)) {
      if (provider.name().equals(name)) {
        return provider;
      }
    }
    List<String> names = all(service).stream().map(Plugin::name).toList();
    throw new ModelException(
        "unknown "
            + what
            + " `"
            + name
            + "`. "
            + Homes.remedy(service, name, names).orElseGet(() -> Words.suggestion(name, names)));
  }

  /** Returns the jar or folder that a provider came from. */
  public static String origin(Plugin provider) {
    CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
    return source == null ? provider.getClass().getName() : source.getLocation().getPath();
  }

  private <P extends Plugin> List<P> load(Class<P> service) {
    Plugins.class.getModule().addReads(service.getModule()).addUses(service);
    Map<String, P> providers = new TreeMap<>();
    try {
      for (P provider : ServiceLoader.load(service, loader)) {
        P rival = providers.put(provider.identity(), provider);
        if (rival != null) {
          throw new ModelException(
              "two plugins are named `"
                  + provider.name()
                  + "`: one in "
                  + origin(rival)
                  + " and one in "
                  + origin(provider)
                  + ". Remove or rename one.");
        }
      }
    } catch (ServiceConfigurationError | LinkageError broken) {
      throw new ModelException(
          "a plugin cannot be loaded: " + broken.getMessage() + ". Mend or remove its jar.");
    }
    return List.copyOf(providers.values());
  }
}
